gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

# Strictly upper triangular 6 x 6 matrices.  From p = 5 on, these are the permutations by length.
gap> half := F -> LieBettiNumbers( LieAlgebraByName( F, "triangular", 6 ), [ 0 .. 7 ] );;
gap> half( GF(2) );
[ 1, 5, 17, 52, 119, 209, 308, 381 ]
gap> half( GF(3) );
[ 1, 5, 14, 33, 66, 110, 151, 172 ]
gap> half( GF(9) ) = half( GF(3) );
true
gap> Set( [ GF(5), Integers mod 7, GF(2^61 - 1), GF(2^127 - 1) ], half );
[ [ 1, 5, 14, 29, 49, 71, 90, 101 ] ]

# The free nilpotent algebra of class 7 has torsion (Z/11)^11 in H_4.
gap> LieBettiNumbers( LieAlgebraByName( GF(11), "free nilpotent", 2, 7 ), [ 4 ] );
[ 2035 ]

# Witt's algebra W(1;1) has the central extension of Virasoro, and only inner derivations.
gap> g := SimpleLieAlgebra( "W", [ 1 ], GF(7) );;
gap> [ LieBettiNumbers( g, [ 1, 2 ] ), LieBettiNumbers( g, g, [ 0, 1 ] ) ];
[ [ 0, 1 ], [ 0, 0 ] ]

# H^1(g,g) against GAP's Derivations; these algebras have no centre.
gap> ForAll( [ [ "W", [ 2 ], GF(3) ], [ "W", [ 1, 1 ], GF(3) ], [ "H", [ 1, 1 ], GF(3) ], [ "S", [ 1, 1, 1 ], GF(2) ] ],
>      function( name )
>        g := CallFuncList( SimpleLieAlgebra, name );
>        return LieBettiNumbers( g, g, [ 0, 1 ] ) = [ 0, Dimension( Derivations( Basis( g ) ) ) - Dimension( g ) ];
>      end );
true

# Zassenhaus's algebra, [e_a,e_b] = (b - a) e_(a+b) for a, b in GF(25), is a form of W(1;2).
gap> q := AsSSortedList( GF(25) );;
gap> g := LSACTest.Algebra( GF(25), 25, List( Combinations( [ 1 .. 25 ], 2 ),
>           p -> [ p[1], p[2], Position( q, Sum( q{ p } ) ), q[ p[2] ] - q[ p[1] ] ] ) );;
gap> w := SimpleLieAlgebra( "W", [ 2 ], GF(5) );;
gap> LieBettiNumbers( g, g, [ 0 .. 2 ] ) = LieBettiNumbers( w, w, [ 0 .. 2 ] );
true
gap> LieBettiNumbers( g, g, [ 1 ] );
[ 1 ]

# Elements of a small prime field in other representations.
gap> LinearGroebnerBasis( [ [ ZmodpZObj( 2, 7 ), ZmodpZObj( 3, 7 ) ] ] ) = [ [ 1, 5 ] ] * One( GF(7) );
true
gap> LinearGroebnerBasis( [ [ -Z( 3, 20 ) ^ 0, Z(3) ^ 0 ] ] ) = [ [ 1, 2 ] ] * One( GF(3) );
true
gap> g := LSACTest.Algebra( GF(7), 3, [ [ 1, 2, 2, 1 ], [ 1, 3, 3, ZmodpZObj( 6, 7 ) ] ] );;
gap> LieBettiNumbers( g, [ [ [ ZmodpZObj( 1, 7 ) ] ], [ [ 0 ] ], [ [ 0 ] ] ] );
[ 0, 1, 1, 0 ]
gap> LieBettiNumbers( LSACTest.Algebra( GF(3), 2, [ [ 1, 2, 2, Z(9) ] ] ) );
Error, LieBettiNumbers: <g> has a coefficient in [v.1,v.2] that does not lie in GF(3)

# Superalgebras in odd characteristic, against the paper's formula and dense elimination.
gap> LSACTest.Failures( 12, function( source )
>      local F, x, k, C, d, cocycles, coboundaries;
>      F := Random( source, [ GF(3), GF(5), GF(9) ] );
>      x := LSACTest.RandomSuperInput( source, F, [ 3, 4 ] );
>      k := Random( source, 1, 4 );
>      C := LieCochainComplex( x.g, x.V );
>      d := j -> vector -> LSACTest.PaperDifferential( x, j, vector ) * One( F );
>      cocycles := LSACTest.Kernel( LSACTest.Vectors( LieCochains( C, k ) ), d( k ) );
>      coboundaries := List( LSACTest.Vectors( LieCochains( C, k - 1 ) ), d( k - 1 ) );
>      return LSAC( C, k ) = LSACTest.Quotient( cocycles, coboundaries )
>        and LieBettiNumbers( C, [ k ] ) = [ Length( LSAC( C, k ) ) ];
>    end );
[  ]
