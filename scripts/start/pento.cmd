@echo off
rem Starts Pentomino on Windows: on the runtime beside this folder if that is for Windows, or else on a JDK 25.
setlocal
set "PENTO_HOME=%~dp0.."
set "PENTO_JAVA=%PENTO_HOME%\runtime\bin\java.exe"
set PENTO_MODULES=--module-path
if exist "%PENTO_JAVA%" goto start

set "PENTO_JAVA=java"
if defined JAVA_HOME set "PENTO_JAVA=%JAVA_HOME%\bin\java.exe"
rem A JDK has an empty Graal compiler, whose place the real one must take.
set PENTO_MODULES=--upgrade-module-path

:start
"%PENTO_JAVA%" "@%PENTO_HOME%\bin\jvm.options" %PENTO_JAVA_OPTS% %PENTO_MODULES% "%PENTO_HOME%\modules" --class-path "%PENTO_HOME%\lib\pento.jar" "-Dpento.examples=%PENTO_HOME%\examples" pentomino.launcher.Main %*
exit /b %ERRORLEVEL%
