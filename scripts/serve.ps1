# Installs what is missing, then serves. Arguments go to `bearings serve`. From any console:
#   powershell -ExecutionPolicy Bypass -File scripts\serve.ps1 --open
$root = Split-Path -Parent $PSScriptRoot

function Find-Python {
    # A trial of each, as `python` may be only a stub that points to the Microsoft Store.
    foreach ($name in @($env:PYTHON, 'py', 'python', 'python3')) {
        if ($name -and (Get-Command $name -ErrorAction SilentlyContinue)) {
            & $name -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>$null | Out-Null
            if ($LASTEXITCODE -eq 0) { return $name }
        }
    }
}

$ErrorActionPreference = 'Continue'  # Otherwise a line on standard error can end the script.
$python = Find-Python
if (-not $python) {
    Write-Host 'Bearings needs Python 3.11 or later. Install it, then run this in a new window:'
    Write-Host '  winget install Python.Python.3.13'
    exit 1
}
& $python (Join-Path $root 'scripts\bootstrap.py') run
if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
& (Join-Path $root '.venv\Scripts\python.exe') -P -m checks.cli serve @args
exit $LASTEXITCODE
