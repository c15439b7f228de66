"""The subcommands: thin layers over the library that read arguments and print."""
