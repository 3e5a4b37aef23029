package pentomino.tuga.calculator;

/**
 * Every token of the TI-84 Plus CE, as the calculator shows it. Each row is a code and the tokens from there on;
 * {@code ␣} is a space and {@code ␤} a line end.
 */
final class TokenNames {
    /** The tokens that Tuga is written in. A word added here would change the bytes that existing texts convert to. */
    static final String TUGA = """
            04 →
            06 [ ] { } ʳ ° ⁻¹ ²
            0F ³ ( ) round(
            14 augment(
            19 max( min(
            21 mean(
            23 seq(
            29 ␣ " , 𝑖 !
            30 0 1 2 3 4 5 6 7 8 9 . ᴇ ␣or␣ ␣xor␣ : ␤ ␣and␣
            41 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z θ
            5F prgm
            64 Radian Degree
            6A = < > ≤ ≥ ≠ + - Ans
            82 * /
            94 ␣nPr␣ ␣nCr␣
            AB rand π getKey ' ? ⁻ int( abs(
            B5 dim( sum( prod( not( iPart( fPart(
            BC √( ³√( ln( 𝑒^( log( ₁₀^( sin( sin⁻¹( cos( cos⁻¹( tan( tan⁻¹( sinh(
            CA cosh(
            CC tanh(
            CE If␣
            D5 Return Lbl␣ Goto␣
            D9 Stop
            EB ʟ
            F0 ^
            5D00 L₁ L₂ L₃ L₄ L₅ L₆
            5E80 u v w
            632D PV
            AA00 Str1 Str2 Str3 Str4 Str5 Str6 Str7 Str8 Str9 Str0
            BB08 lcm( gcd( randInt(
            BB0C sub(
            BB0F inString(
            BB25 conj( real( imag( angle( cumSum( expr( length(
            BB31 𝑒
            BB6A Asm(
            BBB0 a b c d e f g h i j k
            BBBC l m n o p q r s t u v w x y z
            BBCF ~
            BBD1 @ # $ & ` ;
            BBD8 | _ %
            BBDC ∠
            BBE0 ₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉
            EF32 remainder(
            EF3B AUTO DEC
            EF92 LEFT
            EF94 RIGHT
            EF97 toString(
            """;

    /**
     * All the others. Of two that look alike the first is written, so the page of characters leads. The backslash is
     * {@code ∖}, since Tuga drops a real one.
     */
    static final String OTHERS = """
            BB00 npv( irr( bal( ΣPrn( ΣInt( ►Nom( ►Eff( dbd(
            BB0B randBin(
            BB0D stdDev( variance(
            BB10 normalcdf( invNorm( tcdf( χ²cdf( 𝙵cdf( binompdf( binomcdf( poissonpdf( poissoncdf( geometpdf(
            BB1A geometcdf( normalpdf( tpdf( χ²pdf( 𝙵pdf( randNorm( tvm_Pmt tvm_I% tvm_PV tvm_𝗡 tvm_FV
            BB2C ΔList( ref( rref( ►Rect ►Polar
            BB32 SinReg␣ Logistic␣ LinRegTTest␣ ShadeNorm( Shade_t( Shadeχ²( Shade𝙵( Matr►list( List►matr( Z-Test(
            BB3C T-Test␣ 2-SampZTest( 1-PropZTest( 2-PropZTest( χ²-Test( ZInterval␣ 2-SampZInt( 1-PropZInt(
            BB44 2-PropZInt( GraphStyle( 2-SampTTest␣ 2-Samp𝙵Test␣ TInterval␣ 2-SampTInt␣ SetUpEditor␣ Pmt_End
            BB4C Pmt_Bgn Real r𝑒^θ𝑖 a+b𝑖 ExprOn ExprOff ClrAllLists GetCalc( DelVar␣ Equ►String( String►Equ(
            BB57 Clear␣Entries Select( ANOVA( ModBoxplot NormProbPlot
            BB64 G-T ZoomFit DiagnosticOn DiagnosticOff Archive␣ UnArchive␣
            BB6B AsmComp( AsmPrgm
            BB6E Á À Â Ä á à â ä É È Ê Ë é è ê ë
            BB7F Ì Î Ï í ì î ï Ó Ò Ô Ö ó ò ô ö Ú Ù Û Ü ú ù û ü Ç ç Ñ ñ ´ ` ¨ ¿ ¡ α β γ Δ δ ε λ μ π ρ Σ
            BBAB Φ Ω p̂ χ 𝙵
            BBCB σ τ Í GarbageCollect
            BBD7 ∖
            BBDB …
            BBDD ß ˣ ᴛ
            BBEA ₁₀ ◄ ► ↑ ↓
            BBF0 × ∫ 🡁 🠿 √ ⌸
            01 ►DMS ►Dec ►Frac
            05 Boxplot
            0E ᵀ
            13 pxl-Test(
            15 rowSwap( row+( *row( *row+(
            1B R►Pr( R►Pθ( P►Rx( P►Ry( median( randM(
            22 solve(
            24 fnInt( nDeriv(
            27 fMin( fMax(
            2E CubicReg␣ QuartReg␣
            66 Normal Sci Eng Float
            73 Fix␣ Horiz Full Func Param Polar Seq IndpntAuto IndpntAsk DependAuto DependAsk
            7F □ ﹢ ·
            84 Trace ClrDraw ZStandard ZTrig ZBox Zoom␣In Zoom␣Out ZSquare ZInteger ZPrevious ZDecimal ZoomStat
            90 ZoomRcl PrintScreen ZoomSto Text(
            96 FnOn␣ FnOff␣ StorePic␣ RecallPic␣ StoreGDB␣ RecallGDB␣ Line( Vertical␣ Pt-On( Pt-Off( Pt-Change(
            A1 Pxl-On( Pxl-Off( Pxl-Change( Shade( Circle( Horizontal␣ Tangent( DrawInv␣ DrawF␣
            B3 det( identity(
            C9 sinh⁻¹(
            CB cosh⁻¹(
            CD tanh⁻¹(
            CF Then Else While␣ Repeat␣ For( End
            D8 Pause␣
            DA IS>( DS<( Input␣ Prompt␣ Disp␣ DispGraph Output( ClrHome Fill( SortA( SortD( DispTable Menu( Send(
            E8 Get( PlotsOn␣ PlotsOff␣
            EC Plot1( Plot2( Plot3(
            F1 ˣ√ 1-Var␣Stats␣ 2-Var␣Stats␣ LinReg(a+bx)␣ ExpReg␣ LnReg␣ PwrReg␣ Med-Med␣ QuadReg␣ ClrList␣ ClrTable
            FC Histogram xyLine Scatter LinReg(ax+b)␣
            5C00 [A] [B] [C] [D] [E] [F] [G] [H] [I] [J]
            5E10 Y₁ Y₂ Y₃ Y₄ Y₅ Y₆ Y₇ Y₈ Y₉ Y₀
            5E20 X₁ᴛ Y₁ᴛ X₂ᴛ Y₂ᴛ X₃ᴛ Y₃ᴛ X₄ᴛ Y₄ᴛ X₅ᴛ Y₅ᴛ X₆ᴛ Y₆ᴛ
            5E40 r₁ r₂ r₃ r₄ r₅ r₆
            6000 Pic1 Pic2 Pic3 Pic4 Pic5 Pic6 Pic7 Pic8 Pic9 Pic0
            6100 GDB1 GDB2 GDB3 GDB4 GDB5 GDB6 GDB7 GDB8 GDB9 GDB0
            6201 RegEQ n x̄ Σx Σx² Sx σx minX maxX minY maxY ȳ Σy Σy² Sy σy Σxy r Med Q₁ Q₃ a b c d e x₁ x₂ x₃ y₁ y₂
            6220 y₃ 𝑛 p z t χ² 𝙵 df p̂ p̂₁ p̂₂ x̄₁ Sx₁ n₁ x̄₂ Sx₂ n₂ Sxp lower upper s r² R² df SS MS df SS MS
            6300 ZXscl ZYscl Xscl Yscl u(𝑛Min) v(𝑛Min) U𝑛-₁ V𝑛-₁ Zu(𝑛Min) Zv(𝑛Min) Xmin Xmax Ymin Ymax Tmin
            630F Tmax θmin θmax ZXmin ZXmax ZYmin ZYmax Zθmin Zθmax ZTmin ZTmax TblStart PlotStart ZPlotStart 𝑛Max
            631E Z𝑛Max 𝑛Min Z𝑛Min ΔTbl Tstep θstep ZTstep Zθstep ΔX ΔY XFact YFact TblInput 𝗡 I%
            632E PMT FV P/Y C/Y w(𝑛Min) Zw(𝑛Min) PlotStep ZPlotStep Xres ZXres TraceStep
            7E00 Sequential Simul PolarGC RectGC CoordOn CoordOff Thick Dot-Thick AxesOn␣ AxesOff GridDot␣ GridOff
            7E0C LabelOn LabelOff Web Time uvAxes vwAxes uwAxes
            EF00 setDate( setTime( checkTmr( setDtFmt( setTmFmt( timeCnv( dayOfWk( getDtStr( getTmStr( getDate
            EF0A getTime startTmr getDtFmt getTmFmt isClockOn ClockOff ClockOn OpenLib( ExecLib␣ invT( χ²GOF-Test(
            EF15 LinRegTInt␣ Manual-Fit␣ ZQuadrant1 ZFrac1⁄2 ZFrac1⁄3 ZFrac1⁄4 ZFrac1⁄5 ZFrac1⁄8 ZFrac1⁄10 ⬚
            EF2E ⁄ \uDBA0\uDFF5 ►n⁄d◄►Un⁄d ►F◄►D
            EF33 Σ( logBASE( randIntNoRep(
            EF37 MATHPRINT CLASSIC n⁄d Un⁄d
            EF3D FRAC-APPROX
            EF3F STATWIZARD␣ON STATWIZARD␣OFF BLUE RED BLACK MAGENTA GREEN ORANGE BROWN NAVY LTBLUE YELLOW WHITE
            EF4C LTGRAY MEDGRAY GRAY DARKGRAY Image1 Image2 Image3 Image4 Image5 Image6 Image7 Image8 Image9 Image0
            EF5A GridLine␣ BackgroundOn␣
            EF64 BackgroundOff GraphColor( QuickPlot&Fit-EQ TextColor( Asm84CPrgm
            EF6A DetectAsymOn DetectAsymOff BorderColor␣
            EF73 . Thin Dot-Thin
            EF79 PlySmlt2 Asm84CEPrgm
            EF81 Quartiles␣Setting… u(𝑛-2) v(𝑛-2) w(𝑛-2) u(𝑛-1) v(𝑛-1) w(𝑛-1) u(𝑛) v(𝑛) w(𝑛) u(𝑛+1)
            EF8C v(𝑛+1) w(𝑛+1) pieceWise( SEQ(𝑛) SEQ(𝑛+1) SEQ(𝑛+2)
            EF93 CENTER
            EF95 invBinom( Wait␣
            EF98 eval(
            EF9E Execute␣Program Undo␣Clear Insert␣Line␣Above Cut␣Line Copy␣Line Paste␣Line␣Below
            EFA4 Insert␣Comment␣Above Quit␣Editor piecewise(
            """;

    /** Further characters by which editors and keyboards write a token: each row is a code and its characters. */
    static final String LOOKALIKES = """
            0C ˉ¹
            EB ⌊ ∟
            6203 ẋ
            6221 𝒏
            BBA2 \u2206
            BBA6 \u00B5
            BBAC \u2126
            BBAD ṗ
            BBAF 𝐅
            BBEB ◀
            BBEC ▶
            BBF2 🡅
            BBF3 🡇
            EF2F ᵤ
            """;

    private TokenNames() {}
}
