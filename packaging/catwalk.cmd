@echo off
rem Starts the Catwalk whose jars lie beside this script.
rem JAVA_HOME picks the Java, and CATWALK_OPTS holds further options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java loses the arguments that the system's code page lacks, so Catwalk reads them from the environment too.
set CATWALK_ARGUMENTS=%*
rem Output is UTF-8, so the console is switched to that while Catwalk runs. Without "<nul", chcp would use up piped input.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow %CATWALK_OPTS% -p "%~dp0fx\win" --add-modules javafx.controls -cp "%~dp0catwalk.jar;%~dp0lib\*" org.catwalk.launcher.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
