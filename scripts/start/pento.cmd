@echo off
rem Starts Pentomino on Windows: on the runtime beside this folder if that is for Windows, or else on a JDK 25.
rem Paths are expanded only inside quotes, where an ampersand or a bracket in a name means nothing.
setlocal EnableExtensions DisableDelayedExpansion
for %%F in ("%~dp0..") do set "PENTO_HOME=%%~fF"
if not "%PENTO_HOME:;=%"=="%PENTO_HOME%" goto refuse_folder
set "PENTO_FOLDER=%PENTO_HOME%\"
if not "%PENTO_FOLDER:!\=%"=="%PENTO_FOLDER%" goto refuse_folder

set "PENTO_CACHE_OPTION=-XX:AOTMode=auto"
set "PENTO_JAVA=%PENTO_HOME%\runtime\bin\java.exe"
set "PENTO_MODULES=--module-path"
if exist "%PENTO_JAVA%" goto find_cache

rem A JDK has an empty Graal compiler, whose place the real one must take. The JVM then accepts no AOT cache.
set "PENTO_MODULES=--upgrade-module-path"
set "PENTO_JAVA="
set "PENTO_CANDIDATE=%PENTO_JDK%"
if defined PENTO_JDK call :try_jdk
if defined PENTO_JDK goto require_jdk
set "PENTO_CANDIDATE=%JAVA_HOME%"
call :try_jdk
for %%J in (java.exe) do set "PENTO_CANDIDATE=%%~$PATH:J\..\.."
call :try_jdk
for /d %%V in ("%ProgramFiles%\*") do for /d %%J in ("%%~V\*jdk*25*") do (
    set "PENTO_CANDIDATE=%%~J"
    call :try_jdk
)

:require_jdk
if defined PENTO_JAVA goto start
>&2 echo pento: Java 25 is needed, and none was found. Install Eclipse Temurin 25, or set JAVA_HOME or PENTO_JDK to its folder.
exit /b 2

:find_cache
if "%PENTO_AOT%"=="off" goto start
if not defined LOCALAPPDATA goto start
set "PENTO_PACKAGE=checkout"
if exist "%PENTO_HOME%\package-id" for /f "usebackq" %%P in ("%PENTO_HOME%\package-id") do set "PENTO_PACKAGE=%%P"
set "PENTO_CACHE=%LOCALAPPDATA%\pento\%PENTO_PACKAGE%.aot"
if defined PENTO_TRAIN goto make_cache

rem The JVM ignores a cache, in silence, if a jar has moved or changed. FILE.made lists what the cache was made from.
set "PENTO_FRESH="
set "PENTO_STALE="
if exist "%PENTO_CACHE%.made" for /f "usebackq tokens=1,2 delims=*" %%A in ("%PENTO_CACHE%.made") do (
    set "PENTO_FILE=%%A"
    set "PENTO_WAS=%%B"
    call :compare_file
)
if defined PENTO_STALE set "PENTO_FRESH="
if defined PENTO_FRESH set "PENTO_CACHE_OPTION=-XX:AOTCache=%PENTO_CACHE%"
if defined PENTO_FRESH goto start
set "PENTO_TRAIN=yes"
start "" /b /low /d "%PENTO_HOME%\bin" "%ComSpec%" /d /c .\pento.cmd <nul >nul 2>&1
set "PENTO_TRAIN="

:start
rem SDL should report a Nintendo pad's buttons by place, not by label.
if not defined SDL_GAMECONTROLLER_USE_BUTTON_LABELS set "SDL_GAMECONTROLLER_USE_BUTTON_LABELS=0"
"%PENTO_JAVA%" "@%PENTO_HOME%\bin\jvm.options" "%PENTO_CACHE_OPTION%" %PENTO_JAVA_OPTS% %PENTO_MODULES% "%PENTO_HOME%\modules" --class-path "%PENTO_HOME%\lib\pento.jar" "-Dpento.examples=%PENTO_HOME%\examples" "-Dpento.web=%PENTO_HOME%\web" pentomino.launcher.Main %*
exit /b %ERRORLEVEL%

:refuse_folder
for %%F in ("%PENTO_HOME%") do >&2 echo pento: cannot run from %%~F: Java misreads a folder's name that has a ';' or ends in '!'; rename that folder, or move Pentomino
exit /b 2

:compare_file
if "%PENTO_FILE%"=="%PENTO_HOME%\lib\pento.jar" set "PENTO_FRESH=yes"
for %%F in ("%PENTO_FILE%") do set "PENTO_NOW=%%~tF %%~zF"
if not "%PENTO_NOW%"=="%PENTO_WAS%" set "PENTO_STALE=yes"
exit /b

:try_jdk
if defined PENTO_JAVA exit /b
if not exist "%PENTO_CANDIDATE%\release" exit /b
if not exist "%PENTO_CANDIDATE%\bin\java.exe" exit /b
set "PENTO_VERSION=none"
for /f "usebackq tokens=1,2 delims==" %%A in ("%PENTO_CANDIDATE%\release") do if "%%A"=="JAVA_VERSION" set "PENTO_VERSION=%%~B"
if "%PENTO_VERSION:~0,2%"=="25" set "PENTO_JAVA=%PENTO_CANDIDATE%\bin\java.exe"
exit /b

:make_cache
if not exist "%LOCALAPPDATA%\pento" mkdir "%LOCALAPPDATA%\pento"
rem Only one process can hold the lock open, and it lets go however it ends.
call :train 9>"%PENTO_CACHE%.lock"
exit /b

:train
cd /d "%LOCALAPPDATA%\pento"
if errorlevel 1 exit /b
if exist "%PENTO_CACHE%.made" del "%PENTO_CACHE%.made"
"%PENTO_JAVA%" "@%PENTO_HOME%\bin\jvm.options" "-XX:AOTCacheOutput=%PENTO_PACKAGE%.new" --module-path "%PENTO_HOME%\modules" --class-path "%PENTO_HOME%\lib\pento.jar" pentomino.launcher.Training
if errorlevel 1 exit /b
move /y "%PENTO_PACKAGE%.new" "%PENTO_CACHE%"
if errorlevel 1 exit /b
type nul >"%PENTO_CACHE%.list"
cd /d "%PENTO_HOME%"
for %%F in ("%PENTO_CACHE%" lib\*.jar modules\*.jar) do >>"%PENTO_CACHE%.list" echo %%~fF*%%~tF %%~zF
move /y "%PENTO_CACHE%.list" "%PENTO_CACHE%.made"
exit /b
