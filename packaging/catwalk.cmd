@echo off
rem Starts the Catwalk whose jars lie beside this script.
rem JAVA_HOME picks the Java, and CATWALK_OPTS holds further options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow %CATWALK_OPTS% -p "%~dp0fx\win" --add-modules javafx.controls -cp "%~dp0catwalk.jar;%~dp0lib\*" org.catwalk.launcher.Main %*
exit /b %ERRORLEVEL%
