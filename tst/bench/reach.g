# Large complexes: dimensions on one and two threads, bases, growth with size, and the least cost.
return function( Bench )
  local named, Q, scrambled, contact, E8, gl33, freeTwoStep, case, times, g, n, k;

  Q := Rationals;
  named := { name... } -> CallFuncList( LieAlgebraByName, Concatenation( [ Q ], name ) );
  scrambled := function( g )
    local B;
    B := Basis( g, List( RandomUnimodularMat( RandomSource( IsMersenneTwister, 1 ), Dimension( g ) ),
                         row -> LinearCombination( Basis( g ), row ) ) );
    return LieAlgebraByStructureConstants( Q, StructureConstantsTable( B ) );
  end;
  contact := LieParabolicGrading( Q, "E", 8, [ 8 ] );
  E8 := contact.algebra;
  gl33 := named( "gl", 3, 3 );
  freeTwoStep := named( "free nilpotent", 6, 2 );

  for case in [
      [ "triangular(7) over GF(101)", LieAlgebraByName( GF( 101 ), "triangular", 7 ) ],
      [ "Witt(20)", named( "Witt", 20 ) ],
      [ "Witt(14), scrambled", scrambled( named( "Witt", 14 ) ) ],
      [ "sl(5)", SimpleLieAlgebra( "A", 4, Q ) ],
      [ "E8 adjoint, degree 2", E8, E8, [ 2 ] ],
      [ "E8 contact, degree 2", contact.negative, E8, [ 2 ] ],
      [ "supertranslation(10), degrees 0-7", named( "supertranslation", 10 ), [ 0 .. 7 ] ],
      [ "h(0|6), degrees 0-5", named( "H~", 6 ), [ 0 .. 5 ] ],
      [ "gl(3|3) adjoint, degrees 0-6", gl33, gl33, [ 0 .. 6 ] ],
      [ "gl(3|3) adjoint, degrees 0-8", gl33, gl33, [ 0 .. 8 ] ] ] do
    times := List( [ 1, 2 ], n -> Bench.Measure( StringFormatted( "{}, {} threads, total", case[1], n ),
      {} -> Sum( CallFuncList( LieBettiNumbers,
                   Concatenation( case{ [ 2 .. Length( case ) ] }, [ rec( threads := n ) ] ) ) ) ) );
    Bench.Compare( "one thread / two", times[1], times[2] );
  od;

  for case in [ [ "H^2 of E8 contact", contact.negative, E8, 2 ],
                [ "H^10 of free nilpotent(6,2)", freeTwoStep, 10 ],
                [ "H^5 of supertranslation(10)", named( "supertranslation", 10 ), 5 ] ] do
    Bench.Measure( Concatenation( "Basis of ", case[1] ),
      {} -> Length( BasisVectors( Basis( CallFuncList( LieCohomology, case{ [ 2 .. Length( case ) ] } ) ) ) ) );
  od;

  # About ten times as many cochains from each size to the next.
  for n in [ 50, 108, 232 ] do
    g := named( "Witt", n );
    Bench.Measure( StringFormatted( "H^3 of Witt({}), {} cochains", n, Binomial( n, 3 ) ),
                   {} -> LieBettiNumbers( g, [ 3 ] ) );
  od;
  g := named( "supertranslation", 10 );
  for k in [ 6, 8, 10 ] do
    Bench.Measure( StringFormatted( "H^{} of supertranslation(10), {} cochains", k,
                                    Dimension( LieCochains( LieCochainComplex( g ), k ) ) ),
                   {} -> LieBettiNumbers( g, [ k ] ) );
  od;

  g := named( "filiform", 5 );
  Bench.Measure( "1000 times the Betti numbers of filiform(5)",
                 {} -> Set( [ 1 .. 1000 ], i -> LieBettiNumbers( g ) ) );
  Bench.Measure( "1000 times LSAC(g, g, 2) for filiform(5)",
                 {} -> Set( [ 1 .. 1000 ], i -> Length( LSAC( g, g, 2 ) ) ) );
end;
