from ductilis._cli import main

main()
