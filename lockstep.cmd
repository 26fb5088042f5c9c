@echo off
rem Builds whatever is missing or stale, then runs Lockstep.
setlocal
set "LOCKSTEP_ROOT=%~dp0"
set "JAR=%LOCKSTEP_ROOT%app\target\lockstep.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo lockstep: no Java found. Install a JDK, 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 2
)

if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:LOCKSTEP_ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; if (@(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo lockstep: building; the first time takes a minute or two 1>&2
pushd "%LOCKSTEP_ROOT%"
call mvnw.cmd --batch-mode --quiet -Dquick package <nul 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" exit /b 2
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:JAR).LastWriteTime = Get-Date" <nul

:run
"%JAVA%" --enable-native-access=ALL-UNNAMED -XX:MaxRAMPercentage=60 -XX:+UseParallelGC %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
