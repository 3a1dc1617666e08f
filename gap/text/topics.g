return [ "source", "spellings", "scanning", "tokens", "layout", "scalars", "symbols", "expressions",
         "values", "forms", "declarations", "relations", "equations", "reader", "writer" ];
