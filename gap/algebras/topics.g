return [ "rows", "brackets", "arguments", "notation", "names", "axioms", "parity", "superalgebra",
         "ideals", "supermatrices", "modules", "tensors" ];
