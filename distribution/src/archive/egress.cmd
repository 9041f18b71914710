@echo off
rem Runs the egress command. With no arguments it opens the workbench. EGRESS_HEAP sets Java's heap, as in 4g.
setlocal
set "EGRESS_JAVA=java"
if defined JAVA_HOME set "EGRESS_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "EGRESS_JAVA=%~dp0runtime\bin\java.exe"
set "EGRESS_MEMORY=-XX:MaxRAMPercentage=75"
if defined EGRESS_HEAP set "EGRESS_MEMORY=-Xmx%EGRESS_HEAP%"
set "EGRESS_FLAGS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -XX:-UsePerfData"

rem A Java that cannot start exits with 1, which would be taken for a design that fails.
"%EGRESS_JAVA%" "%EGRESS_MEMORY%" --version >nul 2>&1
if not "%ERRORLEVEL%" == "0" goto no_java
if "%~1" == "" goto workbench
if "%~1" == "bimserver" goto bimserver

rem The first check makes the class archive, from which later runs start. Java passes over one that no longer fits.
set "EGRESS_CLASSES=-XX:SharedArchiveFile=%~dp0lib\classes.jsa"
if not "%~1" == "check" goto run
if exist "%~dp0lib\classes.jsa" goto run
if not exist "%~dp0runtime" goto run
rem Ours builds on an archive of the JDK's own classes. Without that one, Java would not start.
"%EGRESS_JAVA%" -Xshare:on --version >nul 2>&1
if not "%ERRORLEVEL%" == "0" "%EGRESS_JAVA%" -Xshare:dump >nul 2>&1
"%EGRESS_JAVA%" -Xshare:on --version >nul 2>&1
if not "%ERRORLEVEL%" == "0" goto run
copy nul "%~dp0lib\writable" >nul 2>&1
if not exist "%~dp0lib\writable" goto run
set "EGRESS_CLASSES=-XX:ArchiveClassesAtExit=%~dp0lib\classes.jsa"
:run
"%EGRESS_JAVA%" %EGRESS_FLAGS% "%EGRESS_CLASSES%" "%EGRESS_MEMORY%" -cp "%~dp0lib\*" io.ifcegress.cli.internal.Main %*
exit /b %ERRORLEVEL%

:workbench
"%EGRESS_JAVA%" %EGRESS_FLAGS% "%EGRESS_MEMORY%" -cp "%~dp0lib\*" io.ifcegress.cli.internal.Main serve --open
exit /b %ERRORLEVEL%

:bimserver
if not exist "%~dp0bimserver\lib" goto no_add_on
"%EGRESS_JAVA%" %EGRESS_FLAGS% "%EGRESS_MEMORY%" "-Degress.bimserver=%~dp0bimserver" -cp "%~dp0bimserver\lib\*" io.ifcegress.bimservercli.internal.BimserverMain %*
exit /b %ERRORLEVEL%

:no_add_on
echo egress: these commands need the BIMserver add-on. docs\install.md says how to get it. 1>&2
exit /b 2

:no_java
echo egress: Java did not start. Install Java 17 or later, or correct JAVA_HOME or EGRESS_HEAP. 1>&2
exit /b 2
