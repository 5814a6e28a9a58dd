from ductilis._cli._commands import main

main()
