@echo off
rem Starts Precedent on Windows. The archive holds this script as bin\precedent.cmd, beside lib\.
rem
rem   JAVA_HOME, JAVA_OPTS   the Java to use, and options that override those of java.options
setlocal EnableExtensions DisableDelayedExpansion

set "lib=%~dp0..\lib"
set "jar=%lib%\precedent.jar"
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

set "brief="
for %%C in (translate query stats add accept lint help -h --help -V --version) do if "%~1"=="%%C" set brief="@%lib%\brief.options"
if "%~1"=="sync" set brief="@%lib%\sync.options"

rem Java refuses two collectors, so a user's choice replaces this one.
set "collector=-XX:+UseParallelGC"
set "chosen=. %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "chosen=%chosen:"=%"
if not "%chosen:GC =%"=="%chosen%" set "collector="

"%java%" "@%lib%\java.options" %brief% %collector% %JAVA_OPTS% -cp "%jar%" org.precedent.cli.Main %*
exit /b %ERRORLEVEL%
