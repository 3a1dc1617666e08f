# Highest weights against the basis that they summarise, and the other uses of classes.
return function( Bench )
  local p, curvature, L, g;

  p := LieParabolicGrading( Rationals, "E", 8, [ 8 ] );
  curvature := {} -> LieCohomology( p.negative, p.algebra, 2 );
  Bench.Ratio( "highest weights / Basis(H)",
    Bench.Measure( "H^2 of the contact grading of E8, highest weights",
                   {} -> List( LieHighestWeights( curvature(), p.zero ), part -> part.weight ) ),
    Bench.Measure( "H^2 of the contact grading of E8, Basis(H)", {} -> Length( Basis( curvature() ) ) ) );

  L := SimpleLieAlgebra( "A", 5, Rationals );
  Bench.Measure( "sl(6) relative to a Cartan subalgebra, degrees 0 to 10",
                 {} -> LieBettiNumbers( L, [ 0 .. 10 ], rec( relativeTo := Basis( L ){ [ 31 .. 35 ] } ) ) );

  g := LieAlgebraByName( Rationals, "triangular", 6 );
  Bench.Measure( "ring generators of triangular(6)", {} -> Length( LieCohomologyGenerators( g ) ) );

  g := LieAlgebraByName( Rationals, "free nilpotent", 6, 2 );
  Bench.Measure( "cycles of H_10 of free nilpotent(6,2)", {} -> Length( Basis( LieHomology( g, 10 ) ) ) );
end;
