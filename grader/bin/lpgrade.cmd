@echo off
rem Runs lpgrade from a checkout or from the unpacked zip. docs\install.md lists the variables that it reads.
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..") do set "LPGRADE_HOME=%%~fF"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto no_java
if not defined JAVA_HOME where /q java || goto no_java

set "JAR=%LPGRADE_HOME%\lpgrade.jar"
if not exist "%LPGRADE_HOME%\pom.xml" goto run

rem A build that was cut short leaves a new but useless jar, and its mark.
set "JAR=%LPGRADE_HOME%\target\lpgrade.jar"
if not exist "%JAR%" goto build
if exist "%JAR%.unfinished" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:LPGRADE_HOME; $built = (Get-Item target\lpgrade.jar).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, ..\pom.xml) + @(Get-ChildItem src\main, ..\templates -Recurse); exit @($sources | Where-Object LastWriteTimeUtc -gt $built).Count" <nul
if not errorlevel 1 goto run

:build
where /q mvn || goto no_maven
>&2 echo lpgrade: building the program, which takes a minute the first time
if not exist "%LPGRADE_HOME%\target" mkdir "%LPGRADE_HOME%\target"
type nul >"%JAR%.unfinished"
pushd "%LPGRADE_HOME%\.."
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package <nul >&2
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" goto no_build
del "%JAR%.unfinished"

:run
if not exist "%JAR%" goto no_jar
rem The optimising compiler repays its cost only in a server. The JVM's own log would go to standard output.
set "FLAGS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
if "%~1"=="serve" set "FLAGS="
rem A batch runs the same code for every student, so it is compiled sooner.
if "%~1"=="grade" set "FLAGS=%FLAGS% -XX:CompileThresholdScaling=0.25"

rem lpgrade prints UTF-8, so the console shows that for as long as it runs.
for /f "tokens=2 delims=:." %%P in ('chcp') do set "PAGE=%%P"
chcp 65001 <nul >nul
"%JAVA%" %FLAGS% -XX:-UsePerfData -Xlog:disable %LPGRADE_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% <nul >nul
exit /b %STATUS%

:no_java
>&2 echo lpgrade: Java was not found in JAVA_HOME or, if that is not set, on the PATH. Install Java 17 or later.
exit /b 3
:no_maven
>&2 echo lpgrade: Maven is needed to build the program. Install it, or use the ready-made zip.
exit /b 3
:no_build
>&2 echo lpgrade: the build failed; Maven's messages are above
exit /b 3
:no_jar
>&2 echo lpgrade: lpgrade.jar is missing. Unpack the whole zip.
exit /b 3
