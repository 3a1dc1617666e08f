return [ "problem", "integral", "jumps" ];
