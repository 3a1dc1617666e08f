# Nilpotent algebras far beyond the reach of ranks, against theorems.
gap> ReadPackage( "lsac", "tst/runs/tools.g" );;
gap> SizeScreen( [ 400 ] );;
gap> Q := Rationals;; named := LSACTest.Named;;

# Santharoubane.
gap> betti := LieBettiNumbers( named( "Heisenberg", 20 ) );;
gap> [ betti{ [ 1 .. 21 ] } = List( [ 0 .. 20 ], k -> Binomial( 40, k ) - Binomial( 40, k - 2 ) ), betti = Reversed( betti ) ];
[ true, true ]
gap> LieBettiNumbers( named( "Heisenberg", 36 ), [ 36 ] ) = [ Binomial( 72, 36 ) - Binomial( 72, 34 ) ];
true

# Kostant: the nilradical of a Borel subalgebra has a class for each element of the Weyl group, with
# values in any irreducible module.
gap> ForAll( [ 9, 12 ], n -> LieBettiNumbers( named( "triangular", n ) ) = LSACTest.Mahonian( n ) );
true
gap> p := LieParabolicGrading( Q, "E", 6, [ 1 .. 6 ] );;
gap> weyl := CoefficientsOfUnivariatePolynomial( Product( [ 2, 5, 6, 8, 9, 12 ], d -> Sum( [ 0 .. d - 1 ], i -> Indeterminate( Q ) ^ i ) ) );;
gap> [ LieBettiNumbers( p.negative ) = weyl, LieBettiNumbers( p.negative, p.algebra ) = weyl ];
[ true, true ]

# Cayley and Sylvester: the k-th exterior power of an irreducible module of sl(2) has as many summands as
# the middle coefficient of a Gaussian binomial says.
gap> summands := { n, k } -> Maximum( CoefficientsOfUnivariatePolynomial( Product( [ 1 .. k ],
>      i -> ( Indeterminate( Q ) ^ ( n + 1 - i ) - 1 ) / ( Indeterminate( Q ) ^ i - 1 ), Indeterminate( Q ) ^ 0 ) ) );;
gap> LieBettiNumbers( named( "filiform", 31 ), [ 1 .. 30 ] ) = List( [ 1 .. 30 ], k -> summands( 30, k ) + summands( 30, k - 1 ) );
true

# A basis that hides the gradings.
gap> LieBettiNumbers( LSACTest.Rebased( LSACTest.Source( 1 ), Basis( named( "triangular", 6 ) ) ) ) = LSACTest.Mahonian( 6 );
true

# Tables, homogeneous parts and homology for parabolic subalgebras with a Levi factor.
gap> Filtered( [ [ "A", 4, [ 2, 3 ] ], [ "B", 3, [ 2 ] ], [ "C", 3, [ 1, 2 ] ], [ "G", 2, [ 1 ] ] ], function( type )
>      local p, all;
>      p := LieParabolicGrading( Q, type[1], type[2], type[3] );
>      all := {} -> [ LieBettiNumbers( p.negative, p.algebra ), LieCohomologyTable( LieCohomology( p.negative, p.algebra, 3, p.options ) ),
>                     LieCohomologyTable( LieHomology( p.negative, p.algebra, 2, p.options ) ),
>                     LieBettiNumbers( LieCochainComplex( p.negative, p.algebra, p.options ), rec( homogeneity := 1 ) ) ];
>      return LSACTest.Eagerly( all ) <> LSACTest.WithoutShortcuts( all );
>    end );
[  ]

# None of this holds modulo 2, where the square of the symplectic form vanishes.
gap> betti := {} -> LieBettiNumbers( LieAlgebraByName( GF( 2 ), "Heisenberg", 3 ), [ 3 ] );;
gap> [ LSACTest.Eagerly( betti ) = LSACTest.WithoutShortcuts( betti ), betti()[1] > Binomial( 6, 3 ) - Binomial( 6, 1 ) ];
[ true, true ]
