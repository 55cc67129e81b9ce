@echo off
rem Starts Precedent on Windows. The archive holds this script as bin\precedent.cmd, beside lib\.
rem
rem   JAVA_HOME, JAVA_OPTS   the Java to use, and options that override the ones below
setlocal EnableExtensions DisableDelayedExpansion

set "jar=%~dp0..\lib\precedent.jar"
if not exist "%jar%" (
  echo precedent: lib\precedent.jar is missing; keep bin\ and lib\ together 1>&2
  exit /b 1
)

set "java="
for %%J in (java.exe) do set "java=%%~$PATH:J"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" (
  echo precedent: Java was not found; install Java 17 or later, or set JAVA_HOME to it 1>&2
  exit /b 1
)

rem Most of these commands end before the optimising compiler could repay its cost.
set "tiers=4"
for %%C in (translate query stats add help -h --help -V --version) do if "%~1"=="%%C" set "tiers=1"

set "translating="
if "%~1"=="translate" set "translating=-XX:MaxNewSize=256m -XX:Tier3InvocationThreshold=60 -XX:Tier3MinInvocationThreshold=30 -XX:Tier3CompileThreshold=600"

rem Java refuses two collectors, so a user's choice replaces this one.
set "collector=-XX:+UseParallelGC"
set "chosen=. %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "chosen=%chosen:"=%"
if not "%chosen:GC =%"=="%chosen%" set "collector="

rem The shell script beside this one explains the options.
"%java%" -Xlog:disable -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Dfile.encoding=UTF-8 ^
  -XX:TieredStopAtLevel=%tiers% -XX:+IgnoreUnrecognizedVMOptions -XX:MaxInlineLevel=6 ^
  -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:LoopOptsCount=5 -XX:LoopUnrollLimit=0 ^
  -XX:-DoEscapeAnalysis -XX:InitialRAMPercentage=5 -XX:MaxTenuringThreshold=1 ^
  %translating% %collector% %JAVA_OPTS% -cp "%jar%" org.precedent.cli.Main %*
exit /b %ERRORLEVEL%
