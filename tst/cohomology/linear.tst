# Linear Groebner bases, against GAP's dense elimination and its Buchberger algorithm.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> matrix := { source, rows, columns } -> List( [ 1 .. rows ],
>      i -> List( [ 1 .. columns ], j -> Random( source, [ 0, 0, 0, 1, -2, 1/3, 10^30 ] ) ) );;
gap> LSACTest.Failures( 40, function( source )
>      local n, V, W, v, form, quotient;
>      n := Random( source, 1, 7 );
>      V := matrix( source, Random( source, 1, 7 ), n );
>      W := matrix( source, 2, Length( V ) ) * V;
>      v := matrix( source, 1, n )[1];
>      form := LinearNormalForm( v, V );
>      quotient := LinearQuotientBasis( V, W );
>      return LinearGroebnerBasis( V ) = LSACTest.Echelon( V )
>        and LinearSolutionBasis( V ) = LSACTest.Echelon( NullspaceMat( TransposedMat( V ) ) )
>        and RankMat( Concatenation( V, [ v - form ] ) ) = RankMat( V )
>        and ForAll( LSACTest.Echelon( V ), row -> form[ PositionNonZero( row ) ] = 0 )
>        and LinearElimination( V, 1 ) = LSACTest.Echelon( List( NullspaceMat( List( V, row -> row{ [ 1 ] } ) ), x -> x * V ) )
>        and quotient = Filtered( LSACTest.Echelon( V ),
>              row -> not PositionNonZero( row ) in List( LSACTest.Echelon( W ), PositionNonZero ) );
>    end );
[  ]
gap> x := List( [ 1 .. 5 ], i -> Indeterminate( Rationals, 700 + i ) );;
gap> LSACTest.Failures( 20, function( source )
>      local order, V, v, basis;
>      order := Permuted( x, Random( source, SymmetricGroup( 5 ) ) );
>      V := Concatenation( matrix( source, 3, 5 ), [ [ 0, 1, 0, 1, 1 ] ] );
>      v := matrix( source, 1, 5 )[1];
>      basis := ReducedGroebnerBasis( Filtered( V * order, f -> not IsZero( f ) ), MonomialLexOrdering( order ) );
>      return Set( LinearGroebnerBasis( V * order, order ) ) = Set( basis )
>        and LinearNormalForm( v * order, V * order, order ) = PolynomialReducedRemainder( v * order, basis, MonomialLexOrdering( order ) )
>        and LinearGroebnerBasis( V * x ) = LinearGroebnerBasis( V ) * x
>        and LinearSolutionBasis( V * x, x ) = LinearSolutionBasis( V ) * x;
>    end );
[  ]
gap> LinearElimination( [ x[2] + x[3] ], 1 ); LinearElimination( [ x[2] + x[3] ], 1, x ) = [ x[2] + x[3] ];
[  ]
true
gap> LinearQuotientBasis( x{ [ 1, 2 ] }, [ x[1] + x[2] ] ) = [ x[2] ]; LinearSolutionBasis( [], x ) = x;
true
true

# Nothing to reduce.
gap> LinearGroebnerBasis( [] ); LinearGroebnerBasis( [ [] ] ); LinearGroebnerBasis( [ 0 * x[1] ] ); LinearNormalForm( [ 1, 2 ], [] );
[  ]
[  ]
[  ]
[ 1, 2 ]
gap> LinearQuotientBasis( [ [ 2, 4 ] ], [] ); LinearElimination( [ [ 1, 1 ] ], 5 ); LinearSolutionBasis( [ [ 0, 0 ] ] );
[ [ 1, 2 ] ]
[  ]
[ [ 1, 0 ], [ 0, 1 ] ]

# Bad input.
gap> LinearGroebnerBasis( 5 );
Error, LinearGroebnerBasis: <rows> must be a list of row vectors or of linear polynomials, not 5
gap> LinearGroebnerBasis( [ 1, 2 ] );
Error, LinearGroebnerBasis: <rows> must consist of row vectors or of linear polynomials, but has 1
gap> LinearGroebnerBasis( [ [ 1, 2 ], [ 3 ] ] );
Error, LinearGroebnerBasis: <rows> has a vector of length 1, where the length is 2
gap> LinearGroebnerBasis( [ [ 1, 0.5 ] ] );
Error, LinearGroebnerBasis: <rows> has the floating-point entry 0.5; cohomology needs exact scalars, such as Rat( 0.5 )
gap> LinearGroebnerBasis( [ [ 1, "a" ] ] );
Error, LinearGroebnerBasis: <rows> must consist of row vectors or of linear polynomials, but has [ 1, "a" ]
gap> LinearGroebnerBasis( [ x[1] * x[2] ] );
Error, LinearGroebnerBasis: <rows> must consist of linear polynomials without constant term, but has x_701*x_702
gap> LinearGroebnerBasis( [ x[1] + 1 ] );
Error, LinearGroebnerBasis: <rows> must consist of linear polynomials without constant term, but has x_701+1
gap> LinearGroebnerBasis( [ x[1] ], [ x[2] ] );
Error, LinearGroebnerBasis: <variables> lacks an indeterminate that occurs in the forms
gap> LinearGroebnerBasis( [ x[1] ], [ x[1], 2 * x[2] ] );
Error, LinearGroebnerBasis: for polynomials, <variables> must be a polynomial ring or a list of distinct indeterminates, not [ x_701, 2*x_702 ]
gap> LinearNormalForm( [ 1 ], [ [ 1, 2 ] ] );
Error, LinearNormalForm: <rows> has a vector of length 2, where the length is 1
gap> LinearElimination( [ [ 1, 2 ] ], -1 );
Error, LinearElimination: <r> must be a non-negative integer, not -1
gap> LinearSolutionBasis( [] );
Error, LinearSolutionBasis: <rows> is empty; give the number of variables as second argument
gap> LinearSolutionBasis( [], 10^9 );
Error, LinearSolutionBasis: the dense result, 1000000000 x 1000000000, is too large to hold; there are too many solutions
gap> LinearQuotientBasis( [ [ 1, 0 ] ], [ [ 2, 0 ], [ 1, 1 ] ] );
Error, LinearQuotientBasis: <W> must lie in the span of <V>, but <W>[2] does not

# Matrix objects
gap> LinearGroebnerBasis( Matrix( Rationals, [ [ 2, 4 ], [ 1, 2 ] ] ) );
[ [ 1, 2 ] ]
