complete -W "world" greet
