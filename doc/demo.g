# make demo: the two examples of the paper, and a large one.
LoadPackage( "lsac", false );

CallFuncList( function()
  local show, example, H, start;
  show := function( H )
    local class;
    for class in Basis( H ) do
      Print( "  " );
      View( class );
      Print( "\n" );
    od;
  end;

  Print( "The paper's algebra of dimension 7: H^4 of its negative part\n" );
  example := LiePaperExample( Rationals, 7 );
  show( LieCohomology( example.negative, example.algebra, 4 ) );

  Print( "\nThe paper's algebra of dimension 8: H^2, by homogeneity\n" );
  example := LiePaperExample( Rationals, 8 );
  H := LieCohomology( example.negative, example.algebra, 2, rec( moduleGrading := example.degrees ) );
  Display( H );
  show( H );

  Print( "\nStrictly upper triangular 7 x 7 matrices, 2^21 cochains: all Betti numbers\n" );
  start := NanosecondsSinceEpoch();
  Print( LieBettiNumbers( LieAlgebraByName( Rationals, "triangular", 7 ) ), "\n" );
  Print( "in ", QuoInt( NanosecondsSinceEpoch() - start, 10^6 ), " ms\n" );
end, [] );

QUIT;
