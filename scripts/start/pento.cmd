@echo off
rem Starts Pentomino on Windows: on the runtime beside this folder if that is for Windows, or else on a JDK 25.
setlocal
set "PENTO_HOME=%~dp0.."
set "PENTO_JAVA=%PENTO_HOME%\runtime\bin\java.exe"
set PENTO_COMPILER=
if exist "%PENTO_JAVA%" goto start

set "PENTO_JAVA=java"
if defined JAVA_HOME set "PENTO_JAVA=%JAVA_HOME%\bin\java.exe"
for %%J in ("%PENTO_HOME%\modules\compiler-*.jar") do set PENTO_COMPILER="--upgrade-module-path=%%~fJ"

:start
"%PENTO_JAVA%" "@%PENTO_HOME%\bin\jvm.options" %PENTO_COMPILER% %PENTO_JAVA_OPTS% --module-path "%PENTO_HOME%\modules" --class-path "%PENTO_HOME%\lib\pento.jar" "-Dpento.examples=%PENTO_HOME%\examples" pentomino.launcher.Main %*
exit /b %ERRORLEVEL%
