@echo off
rem Runs efmfit. In a clone it first builds the jar, if there is none.
rem
rem   JAVA_HOME     the Java to use, 17 or later (default: the one on the PATH)
rem   JAVA_OPTS     more options for Java, such as -Xmx8g
rem   EFMFIT_CACHE  where unpacked solvers go (default: .cache\efmfit in the user's folder)
rem
rem Labels stand in for bracketed blocks, which a path such as "Program Files (x86)" would break.
setlocal DisableDelayedExpansion

set "EFMFIT_JAVA=java"
if defined JAVA_HOME set "EFMFIT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%EFMFIT_JAVA%" goto findJar
if not defined JAVA_HOME for %%J in (java.exe) do if not "%%~$PATH:J"=="" goto findJar
echo efmfit: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:findJar
set "EFMFIT_JAR=%~dp0efmfit.jar"
if not exist "%~dp0pom.xml" goto run
set "EFMFIT_JAR=%~dp0target\efmfit.jar"
if exist "%EFMFIT_JAR%" goto run
set "EFMFIT_JAR=%~dp0target\quick\efmfit.jar"
if exist "%EFMFIT_JAR%" goto run
echo efmfit: building (once; the first time takes a minute or two) 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" package <nul 1>&2
if exist "%EFMFIT_JAR%" goto run
echo efmfit: the build failed. It needs Maven and a JDK 17 or later. 1>&2
exit /b 1

:run
"%EFMFIT_JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData %JAVA_OPTS% -jar "%EFMFIT_JAR%" %*
exit /b %ERRORLEVEL%
