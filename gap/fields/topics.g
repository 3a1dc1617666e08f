return [ "domains", "cyclotomic", "finite", "algebraic", "functions", "codec" ];
