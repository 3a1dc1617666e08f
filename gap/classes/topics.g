return [ "relative", "homology", "products", "ring", "extensions", "deformations", "action",
         "eigenspaces", "roots", "weights", "maps" ];
