return [ "linear", "algebra", "module", "options", "grading", "engine", "complex", "cochain",
         "values", "library", "space", "basis", "cohomology", "printing" ];
