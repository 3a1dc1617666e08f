return [ "rows", "brackets", "arguments", "notation", "names", "axioms", "parity", "superalgebra",
         "ideals", "supermatrices", "modules", "tensors", "catalogue", "classical", "graded",
         "exceptional", "vectorial", "nilpotent", "supertranslation" ];
