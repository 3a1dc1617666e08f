# Seeded comparisons with computations that share no code with the package.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

gap> input := { source, sizes } -> LSACTest.RandomInput( source, Rationals, [ 1, -1, 2, 1/3 ], sizes );;
gap> super := { source, sizes } -> LSACTest.RandomSuperInput( source, Rationals, sizes );;
gap> either := { source, sizes } -> Random( source, [ input, super ] )( source, sizes );;
gap> results := { C, k } -> rec( GZ := LieCocycleEquations( C, k ), GB := LieCoboundaryEquations( C, k ),
>      cocycles := LSACTest.Vectors( LieCocycles( C, k ) ), coboundaries := LSACTest.Vectors( LieCoboundaries( C, k ) ),
>      cohomology := LSAC( C, k ) );;

# d d = 0, and d is minus the paper's formula (1).
gap> LSACTest.Failures( 40, function( source )
>      local x, k, C, c;
>      x := either( source, [ 3 .. 6 ] );
>      k := Random( source, 0, 3 );
>      C := LieCochainComplex( x.g, x.V );
>      c := LSACTest.RandomCochain( source, C, k );
>      return IsZero( LieDifferential( LieDifferential( c ) ) )
>        and LieCochainVector( LieDifferential( c ) ) = -LSACTest.PaperDifferential( x, k, LieCochainVector( c ) )
>        and ( k >= Length( x.g )
>              or LieCochainVector( c ) * LieDifferentialMatrix( C, k ) = LieCochainVector( LieDifferential( c ) ) );
>    end );
[  ]

# The paper's algorithm with GAP's ReducedGroebnerBasis.
gap> LSACTest.Failures( 12, function( source )
>      local x, k;
>      x := either( source, [ 3, 4 ] );
>      k := Random( source, 0, 2 );
>      return results( LieCochainComplex( x.g, x.V ), k ) = LSACTest.PaperAlgorithm( x, k );
>    end );
[  ]

# GAP's Cocycles, Coboundaries and LieCoboundaryOperator, for left and right modules and any basis.
gap> LSACTest.Failures( 16, function( source )
>      local x, g, space, V, k, C, converted, c;
>      x := input( source, [ 3 .. 5 ] );
>      g := UnderlyingLeftModule( x.g );
>      space := Rationals ^ Length( x.V[1] );
>      V := Random( source, [ LeftAlgebraModule( g, { y, v } -> UnderlyingRingElement( y ) * v, space ),
>                             RightAlgebraModule( g, { v, y } -> v * UnderlyingRingElement( y ), space ) ] );
>      k := Random( source, 1, 2 );
>      C := LieCochainComplex( LSACTest.Rebased( source, x.g ), LSACTest.Rebased( source, Basis( V ) ) );
>      converted := space -> LSACTest.Echelon( List( Basis( space ), z -> LieCochainVector( LieCochain( C, k, z ) ) ) );
>      c := LSACTest.RandomCochain( source, C, k );
>      return converted( Cocycles( V, k ) ) = LSACTest.Vectors( LieCocycles( C, k ) )
>        and converted( Coboundaries( V, k ) ) = LSACTest.Vectors( LieCoboundaries( C, k ) )
>        and LieCochain( C, k + 1, LieCoboundaryOperator( LibraryCochain( c ) ) ) = ( -1 )^( k + 1 ) * LieDifferential( c );
>    end );
[  ]

# Neither the number of threads nor the shortcuts change a vector.
gap> LSACTest.Failures( 20, function( source )
>      local x, k, with;
>      x := either( source, [ 5 .. 8 ] );
>      k := Random( source, 1, 3 );
>      with := threads -> results( LieCochainComplex( x.g, x.V, rec( threads := threads ) ), k );
>      return with( 1 ) = with( 2 ) and with( 2 ) = LSACTest.WithoutShortcuts( {} -> with( 2 ) );
>    end );
[  ]

# Dimensions do not depend on the bases, and are the lengths of the bases.
gap> LSACTest.Failures( 20, function( source )
>      local g, B, dimensions;
>      g := UnderlyingLeftModule( input( source, [ 4 .. 7 ] ).g );
>      B := LSACTest.Rebased( source, Basis( g ) );
>      dimensions := LieBettiNumbers( g, g );
>      return LieBettiNumbers( B ) = LieBettiNumbers( g )
>        and LieBettiNumbers( B, LSACTest.Rebased( source, B ) ) = dimensions
>        and List( [ 0 .. Length( B ) ], k -> Length( LSAC( B, B, k ) ) ) = dimensions;
>    end );
[  ]

# Constants that the working primes divide, in the numerator or the denominator: a basis is rescaled by them.
gap> primes := [ PrevPrimeInt( 2^24 ) ];;
gap> for i in [ 2 .. 6 ] do primes[i] := PrevPrimeInt( primes[ i - 1 ] ); od;
gap> LSACTest.Failures( 20, function( source )
>      local x, k, scales, B, C;
>      x := input( source, [ 4 .. 6 ] );
>      k := Random( source, 1, 2 );
>      scales := List( x.g, y -> Product( primes{ [ 1 .. Random( source, 0, 6 ) ] } ) ^ Random( source, [ -1, 1 ] ) );
>      B := Basis( UnderlyingLeftModule( x.g ), ListN( scales, x.g, \* ) );
>      C := LieCochainComplex( B, ListN( scales, x.V, \* ) );
>      return LieBettiNumbers( C ) = LieBettiNumbers( x.g, x.V ) and LSAC( C, k )
>        = LSACTest.Quotient( NullspaceMat( LieDifferentialMatrix( C, k ) ), LieDifferentialMatrix( C, k - 1 ) );
>    end );
[  ]

# [x,y] = y, [x,z] = a z has H^2 = 0 unless a is 0 or -1, as it is modulo the working primes here.
gap> List( [ 0, -1, Product( primes ), Product( primes ) - 1, 10^400 + 1 / 7^300 ],
>          a -> LieBettiNumbers( LSACTest.Algebra( Rationals, 3, [ [ 1, 2, 2, 1 ], [ 1, 3, 3, a ] ] ), [ 2 ] )[1] );
[ 1, 1, 0, 0, 0 ]

# Even and odd dimensions count the parities of the basis.
gap> LSACTest.Failures( 15, function( source )
>      local x, V, k, parities;
>      x := super( source, [ 3 .. 6 ] );
>      V := LieModuleByMatrices( UnderlyingLeftModule( x.g ), x.V, x.moduleParities );
>      k := Random( source, 0, 4 );
>      parities := List( Basis( LieCohomology( x.g, V, k ) ), LieParity );
>      return LieSuperdimension( LieCohomology( x.g, V, k ) ) = [ Length( parities ) - Sum( parities ), Sum( parities ) ]
>        and LSAC( x.g, V, k ) = LSAC( x.g, x.V, k );
>    end );
[  ]
