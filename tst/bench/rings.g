# Prime fields against the rationals, torsion against HAP and against the rank alone, and a family.
return function( Bench )
  local name, betti, rational, p, free, label, fast, class, g, F;

  # Nilpotent algebras have no inner weights.  Only the rationals have a theorem for the first.
  for name in [ [ "triangular", 7 ], [ "Witt", 20 ] ] do
    betti := function( F )
      local g;
      g := CallFuncList( LieAlgebraByName, Concatenation( [ F ], name ) );
      return Bench.Measure( StringFormatted( "{}({}) over {}, all degrees", name[1], name[2], F ),
                            {} -> Sum( LieBettiNumbers( g ) ) );
    end;
    rational := betti( Rationals );
    for p in [ 2, 101, 32003, 2^31 - 1, NextPrimeInt( 2^40 ) ] do
      Bench.Ratio( StringFormatted( "Rationals / GF({})", p ), rational, betti( GF( p ) ) );
    od;
  od;

  # Both programs give the rank and the order of the torsion.
  free := class -> LieAlgebraByName( Integers, "free nilpotent", 2, class );
  label := class -> StringFormatted( "H_4(free nilpotent(2,{}); Z)", class );
  fast := [];
  for class in [ 5, 6 ] do
    g := free( class );
    fast[ class ] := Bench.Measure( label( class ), function()
      local H;
      H := LieIntegralHomology( g, 4 );
      return [ H.rank, Product( H.torsion ) ];
    end );
  od;

  g := free( 7 );
  Bench.Ratio( "integral / rational",
    Bench.Measure( "H_4(free nilpotent(2,7); Z), torsion", {} -> Collected( LieIntegralHomology( g, 4 ).torsion ) ),
    Bench.Measure( "H^4(free nilpotent(2,7); Q), dimension", {} -> LieBettiNumbers( g, [ 4 ] ) ) );

  for name in [ [ "Witt", 15, [ 7 ] ], [ "filiform", 18, [ 9 ] ], [ "triangular", 7, [ 0 .. 21 ] ],
                [ "triangular", 8, [ 0 .. 28 ] ] ] do
    g := LieAlgebraByName( Integers, name[1], name[2] );
    Bench.Measure( StringFormatted( "H({}({}); Z) in the degrees {}, cyclic factors of the torsion", name[1], name[2], name[3] ),
                   {} -> Sum( LieIntegralHomology( g, name[3] ), H -> Length( H.torsion ) ) );
  od;

  F := FunctionField( Rationals, [ "a" ] );
  g := LieAlgebraByName( F, "D(2,1;a)", IndeterminatesOfFunctionField( F )[1] );
  Bench.Measure( "H^2(g,g) of D(2,1;a), generic basis", {} -> Length( Basis( LieCohomology( g, g, 2 ) ) ) );
  Bench.Measure( "H^2(g,g) of D(2,1;a), number of jumps", {} -> Length( LieCohomologyJumps( g, g, 2 ).jumps ) );

  # Last, so that HAP's memory counts for nothing else.
  if not Bench.LoadHAP() then
    Bench.Skip( "integral homology by HAP", "HAP is not installed" );
    return;
  fi;
  for class in [ 5, 6 ] do
    g := free( class );
    Bench.Ratio( "HAP / lsac", Bench.Measure( Concatenation( label( class ), " by HAP" ), function()
      local invariants;
      invariants := ValueGlobal( "LieAlgebraHomology" )( g, 4 );
      return [ Number( invariants, IsZero ), Product( Filtered( invariants, IsPosInt ) ) ];
    end ), fast[ class ] );
  od;
end;
