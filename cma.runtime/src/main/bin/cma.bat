@echo off
rem Runs CMA from its installation. JAVA_HOME chooses the Java; CMA_JAVA_OPTS adds options for it, such as -Xmx16g.
setlocal
for %%H in ("%~dp0..") do set "CMA_HOME=%%~fH"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 1
)

rem The site's file may say how much memory there is to use, as in: memory = "16 GB"
set "SITE=%CMA_HOME%\conf\site.toml"
if defined CMA_SITE set "SITE=%CMA_SITE%"
set "MEMORY="
for /f "usebackq tokens=1,* delims== " %%A in (`findstr /r /c:"^memory *= *.[0-9][0-9]* *[MG]B" "%SITE%" 2^>nul`) do (
  for /f "delims=B" %%M in ("%%B") do set "MEMORY=%%M"
)
if defined MEMORY set "MEMORY=%MEMORY: =%"
if defined MEMORY set "MEMORY=-XX:MaxRAM=%MEMORY:~1%"

"%JAVA%" -XX:+UseParallelGC %MEMORY% -XX:MaxRAMPercentage=50 -XX:MaxNewSize=256m -Xlog:gc+ergo=off -XX:-UsePerfData ^
  -XX:MaxInlineLevel=6 -XX:InlineSmallCode=700 -XX:FreqInlineSize=150 ^
  -Dorg.bytedeco.javacpp.maxBytes=0 -Dorg.bytedeco.javacpp.maxPhysicalBytes=0 ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  -Dfile.encoding=UTF-8 "-Dcma.home=%CMA_HOME%" %CMA_JAVA_OPTS% ^
  -cp "%CMA_HOME%\lib\*;%CMA_HOME%\bundles\cma.runtime.jar" cma.runtime.launch.Main %*
exit /b %ERRORLEVEL%
