@echo off
rem Starts an installed Rowcall on Windows.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Java 16 and older refuse this option. The status is 3, since 1 would say that a part failed.
"%JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -version >nul 2>&1
if errorlevel 1 (
    echo rowcall: Java does not start. Install Java 17 or newer, and check JAVA_HOME and JAVA_OPTS. 1>&2
    exit /b 3
)

"%JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Djava.awt.headless=true -Dfile.encoding=UTF-8 %JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\plugins\*" rowcall.station.Main %*
exit /b %ERRORLEVEL%
