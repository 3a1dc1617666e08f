# The integral homology of the 9x9 triangular matrices, degree by degree, while the time limit lasts.
return function( Bench )
  local g, spent, k, label, found;

  g := LieAlgebraByName( Integers, "triangular", 9 );
  spent := 0;
  for k in [ 0 .. 17 ] do
    label := StringFormatted( "H_{}(triangular(9); Z)", k );
    found := Bench.Measure( label, {} -> Collected( Bench.Project( label, {} -> LieIntegralHomology( g, k ) ).torsion ) );
    if found = fail then
      return;
    fi;
    spent := spent + found.seconds;
    # The next degree has so many times the chains, and costs no less for each.
    if spent + found.seconds * ( 36 - k ) / ( k + 1 ) > Bench.limit and found.seconds > 1 then
      break;
    fi;
  od;
  Print( "degrees 0 to ", k, ": ", Bench.Rounded( spent ), " s\n" );
end;
