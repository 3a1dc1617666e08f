# Prime fields against the rationals, torsion against HAP and against the rank alone, and a family.
return function( Bench )
  local name, betti, rational, p, g, fast, slow, F;

  # Nilpotent algebras have no inner weights, so every field has the same shortcuts.
  for name in [ [ "triangular", 7 ], [ "Witt", 20 ] ] do
    betti := function( F )
      local g;
      g := CallFuncList( LieAlgebraByName, Concatenation( [ F ], name ) );
      return Bench.Measure( StringFormatted( "{}({}) over {}, all degrees", name[1], name[2], F ),
                            {} -> Sum( LieBettiNumbers( g ) ) );
    end;
    rational := betti( Rationals );
    for p in [ 2, 101, 32003, 2^31 - 1 ] do
      Bench.Ratio( StringFormatted( "Rationals / GF({})", p ), rational, betti( GF( p ) ) );
    od;
  od;

  g := LieAlgebraByName( Integers, "free nilpotent", 2, 6 );
  fast := Bench.Measure( "H_4(free nilpotent(2,6); Z), rank and order of the torsion", function()
    local H;
    H := LieIntegralHomology( g, 4 );
    return [ H.rank, Product( H.torsion ) ];
  end );

  g := LieAlgebraByName( Integers, "free nilpotent", 2, 7 );
  Bench.Ratio( "integral / rational",
    Bench.Measure( "H_4(free nilpotent(2,7); Z), torsion", {} -> Collected( LieIntegralHomology( g, 4 ).torsion ) ),
    Bench.Measure( "H^4(free nilpotent(2,7); Q), dimension", {} -> LieBettiNumbers( g, [ 4 ] ) ) );

  F := FunctionField( Rationals, [ "a" ] );
  g := LieAlgebraByName( F, "D(2,1;a)", IndeterminatesOfFunctionField( F )[1] );
  Bench.Measure( "H^2(g,g) of D(2,1;a), generic basis", {} -> Length( Basis( LieCohomology( g, g, 2 ) ) ) );
  Bench.Measure( "H^2(g,g) of D(2,1;a), number of jumps", {} -> Length( LieCohomologyJumps( g, g, 2 ).jumps ) );

  # Last, so that HAP's memory counts for nothing else.
  if LoadPackage( "HAP", false ) <> true then
    Bench.Skip( "H_4(free nilpotent(2,6); Z) by HAP", "HAP is not installed" );
    return;
  fi;
  g := LieAlgebraByName( Integers, "free nilpotent", 2, 6 );
  slow := Bench.Measure( "H_4(free nilpotent(2,6); Z) by HAP", function()
    local invariants;
    invariants := ValueGlobal( "LieAlgebraHomology" )( g, 4 );
    return [ Number( invariants, IsZero ), Product( Filtered( invariants, IsPosInt ) ) ];
  end );
  Bench.Ratio( "HAP / lsac", slow, fast );
end;
