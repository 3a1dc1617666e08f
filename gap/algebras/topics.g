return [ "rows", "brackets", "arguments", "latex", "notation", "names", "axioms", "parity",
         "superalgebra", "ideals", "supermatrices", "modules", "tensors", "quotients", "catalogue",
         "classical", "graded", "exceptional", "vectorial", "nilpotent", "supertranslation" ];
