# All Betti numbers of nilpotent algebras: those that theorems settle, and those that need ranks.
return function( Bench )
  local named, heisenberg, case;

  named := { name... } -> CallFuncList( LieAlgebraByName, Concatenation( [ Rationals ], name ) );
  heisenberg := named( "Heisenberg", 10 );
  for case in [
      [ "Heisenberg(20)", named( "Heisenberg", 20 ) ],
      [ "triangular(9)", named( "triangular", 9 ) ],
      [ "filiform(23)", named( "filiform", 23 ) ],
      [ "free nilpotent(7,2)", named( "free nilpotent", 7, 2 ) ],
      [ "E8 contact", LieParabolicGrading( Rationals, "E", 8, [ 8 ] ).negative ],
      [ "Heisenberg(10) adjoint", heisenberg, heisenberg ],
      [ "Witt(22)", named( "Witt", 22 ) ],
      [ "Witt(24)", named( "Witt", 24 ) ],
      [ "free nilpotent(2,6)", named( "free nilpotent", 2, 6 ) ],
      [ "Heisenberg(12) over GF(2)", LieAlgebraByName( GF( 2 ), "Heisenberg", 12 ) ],
      [ "triangular(8) over GF(101)", LieAlgebraByName( GF( 101 ), "triangular", 8 ) ] ] do
    Bench.Measure( Concatenation( case[1], ", total" ),
                   {} -> Sum( CallFuncList( LieBettiNumbers, case{ [ 2 .. Length( case ) ] } ) ) );
  od;
end;
