@echo off
rem Runs Orthant from its distribution.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=70 --add-modules=ALL-DEFAULT %JAVA_OPTS% %ORTHANT_OPTS% ^
    "-Dorthant.plugins=%ROOT%\plugins" -p "%ROOT%\lib" -m dev.orthant.app/dev.orthant.app.Main %*
exit /b %ERRORLEVEL%
