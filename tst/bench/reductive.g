# Theorems on reductive parts, and relative cohomology on invariants.
return function( Bench )
  local Test, Q, betti, g, p, c, sector;

  ReadPackage( "lsac", "tst/support/all.g" );
  Test := ValueGlobal( "LSACTest" );
  Q := Rationals;
  betti := { label, arguments... } -> Bench.Measure( label, {} -> Sum( CallFuncList( LieBettiNumbers, arguments ) ) );

  betti( "E8", SimpleLieAlgebra( "E", 8, Q ) );
  betti( "so(1,9) by rotations and boosts", Test.Orthogonal( 1, 9, false ) );
  betti( "Poincare(1,10)", Test.Orthogonal( 1, 10, true ) );
  g := LieAlgebraByName( Q, "F(4)" );
  betti( "F(4) adjoint, degrees 0-6", g, g, [ 0 .. 6 ] );
  p := LieParabolicGrading( Q, "E", 6, [ 1 ] );
  betti( "the Cayley plane", p.algebra, rec( relativeTo := p.zero ) );

  sector := function( rank, weight, degrees )
    c := Test.Current( SimpleLieAlgebra( "A", rank, Q ), weight, [ 0, 0, 1, 1, 1 ] );
    Bench.Measure( StringFormatted( "currents of sl({}), weight {}", rank + 1, weight ),
      {} -> LieBettiNumbers( c.g, degrees, rec( grading := c.degrees, homogeneity := -weight, relativeTo := c.h ) ) );
  end;
  sector( 1, [ 1, 3, 2, 2, 2 ], [ 2 .. 10 ] );
  sector( 1, [ 3, 3, 2, 2, 2 ], [ 4 .. 10 ] );
  sector( 2, [ 1, 2, 1, 2, 2 ], [ 3 .. 8 ] );
  sector( 3, [ 0, 1, 2, 2, 2 ], [ 4 .. 7 ] );

  c := Test.Current( SimpleLieAlgebra( "B", 3, Q ), [ 1, 1, 1 ], [ 1, 1, 1 ] );
  Bench.Measure( "currents of so(7), weight [ 0, 0, 3, 3, 3 ], the table of degree 8", {} -> LieCohomologyTable(
    LieCohomology( c.g, 8, rec( grading := c.degrees, homogeneity := -[ 3, 3, 3 ], relativeTo := c.h ) ) ) );
end;
