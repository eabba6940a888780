@echo off
rem Starts Trawl. JAVA_HOME picks the JVM, and JAVA_OPTS adds to its options.
setlocal
set "TRAWL_JAVA=java"
if defined JAVA_HOME set "TRAWL_JAVA=%JAVA_HOME%\bin\java"
"%TRAWL_JAVA%" -version >nul 2>&1
if errorlevel 1 goto nojava
if "%~1"=="compare" goto compare
"%TRAWL_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%~dp0..\lib\trawl.jar" %*
exit /b %errorlevel%

:compare
"%TRAWL_JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\benchmarks.jar" dev.trawl.bench.CompareCommand %*
exit /b %errorlevel%

:nojava
echo trawl: Java 17 or later is needed: install it, or set JAVA_HOME>&2
exit /b 2
