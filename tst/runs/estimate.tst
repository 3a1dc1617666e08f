gap> START_TEST( "estimate.tst" );
gap> ReadPackage( "lsac", "tst/runs/tools.g" );; SizeScreen( [ 400 ] );;
gap> numbers := e -> [ e.cochains, e.blocks, e.largestBlock, e.exact ];;

# The blocks of Witt(n) in degree k are the k-subsets of [1..n] with one sum.
gap> bySum := function( n, k )
>      local x;
>      x := Indeterminate( Rationals );
>      return CoefficientsOfUnivariatePolynomial( x^0 *
>        Product( [ 1 .. k ], i -> x^( n - k + i ) - 1 ) / Product( [ 1 .. k ], i -> x^i - 1 ) );
>    end;;
gap> witt := LSACTest.Named( "Witt", 60 );;
gap> ForAll( [ 0, 1, 7, 30 ], k -> numbers( LieCostEstimate( witt, k ) )
>      = [ Binomial( 60, k ), k * ( 60 - k ) + 1, Maximum( bySum( 60, k ) ), true ] );
true
gap> numbers( LieCostEstimate( witt, 10^30 ) );
[ 0, 0, 0, true ]
gap> numbers( LieCostEstimate( witt, 7, rec( grading := [ 1 .. 60 ], homogeneity := -100 ) ) )
>      = [ bySum( 60, 7 )[73], 1, bySum( 60, 7 )[73], true ];
true

# Those of a root system are the sets of roots with one sum.  In a simple algebra only weight 0 is left.
gap> roots := Concatenation( List( [ 1 .. 5 ], i -> List( [ i + 1 .. 6 ], j -> IdentityMat( 6 )[i] - IdentityMat( 6 )[j] ) ) );;
gap> sizes := List( Collected( List( Combinations( roots, 6 ), Sum ) ), Last );;
gap> g := LSACTest.Named( "triangular", 6 );;
gap> numbers( LieCostEstimate( g, 6 ) ) = [ Sum( sizes ), Length( sizes ), Maximum( sizes ), true ];
true
gap> E8 := SimpleLieAlgebra( "E", 8, Rationals );;
gap> numbers( LieCostEstimate( E8, E8, 1 ) ) = [ 248^2, 1, 240 + 8^2, true ];
true
gap> sl3 := SimpleLieAlgebra( "A", 2, Rationals );;
gap> numbers( LieCostEstimate( sl3, 2, rec( relativeTo := CartanSubalgebra( sl3 ) ) ) );
[ 15, 1, 3, true ]

# Every cochain of an abelian algebra is a block, and they are too many to count one by one.
gap> abelian := LieAlgebraByStructureConstants( Rationals, EmptySCTable( 30, 0, "antisymmetric" ) );;
gap> e := LieCostEstimate( abelian, 12 );;
gap> [ e.cochains = Binomial( 30, 12 ), e.exact, AbsInt( e.blocks / e.cochains - 1 ) < 1/10, e.largestBlock ];
[ true, false, true, 1 ]

# Hopeless requests: blocks that are too large, and too many.
gap> message := LSACTest.Message( {} -> LieBettiNumbers( witt, [ 30 ] ) );;
gap> List( [ "LieBettiNumbers: the computation needs more memory than the available ",
>            "there are 1.18e+17 cochains in 901 blocks, the largest with 6.92e+14" ], words -> LSACTest.Has( message, words ) );
[ true, true ]
gap> LSACTest.Has( LSACTest.Message( {} -> Basis( LieCocycles( witt, 30 ) ) ), "1.18e+17 cochains" );
true
gap> message := LSACTest.Message( {} -> LieBettiNumbers( LieAlgebraByName( GF( 5 ), "triangular", 14 ), [ 45 ], rec( memoryLimit := 10^10 ) ) );;
gap> List( [ "needs more memory", "degree 45 has 2.05e+26 cochains", "in an estimated " ], words -> LSACTest.Has( message, words ) );
[ true, true, true ]
gap> LSACTest.Has( LSACTest.Message( {} -> Basis( LieCocycles( E8, E8, 6, rec( memoryLimit := 10^9 ) ) ) ), "degree 6 has 7.54e+13 cochains" );
true
gap> LSACTest.Has( LSACTest.Message( {} -> Basis( LieCohomology( abelian, 15, rec( memoryLimit := 2 * 10^9 ) ) ) ), "too many to list" );
true

#
gap> STOP_TEST( "estimate.tst" );
