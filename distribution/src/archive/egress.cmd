@echo off
rem Runs the egress command. EGRESS_HEAP sets Java's heap, as in 4g.
setlocal
set "EGRESS_JAVA=java"
if defined JAVA_HOME set "EGRESS_JAVA=%JAVA_HOME%\bin\java.exe"
set "EGRESS_MEMORY=-XX:MaxRAMPercentage=75"
if defined EGRESS_HEAP set "EGRESS_MEMORY=-Xmx%EGRESS_HEAP%"

rem A Java that cannot start exits with 1, which would be taken for a design that fails.
"%EGRESS_JAVA%" "%EGRESS_MEMORY%" --version >nul 2>&1
if not %ERRORLEVEL% == 0 (
  echo egress: Java did not start. Install Java 17 or later, or correct JAVA_HOME or EGRESS_HEAP. 1>&2
  exit /b 2
)

"%EGRESS_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -XX:-UsePerfData "%EGRESS_MEMORY%" -cp "%~dp0lib\*" io.ifcegress.cli.internal.Main %*
exit /b %ERRORLEVEL%
