# Extensions and derivations.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;

# The plane extends to the Heisenberg algebra.
gap> plane := LSACTest.Algebra( Rationals, 2, [] );;
gap> g := LieExtensionByClass( Basis( LieCohomology( plane, 2 ) )[1] );;
gap> IsLieAlgebra( g ); g.1 * g.2 = g.3; Kernel( LieExtensionProjection( g ) ) = LieCentre( g );
true
true
true

# The universal central extension of psl(2|2) has a centre of dimension 3, is perfect, and has no further one.
gap> psl := LieAlgebraByName( Rationals, "psl", 2, 2 );;
gap> g := LieExtensionByClass( LieCohomology( psl, 2 ) );;
gap> LieSuperdimension( g ); Dimension( LieCentre( g ) ); LieBettiNumbers( g, [ 1, 2 ] ); LSACTest.IsJacobi( g );
[ 9, 8 ]
3
[ 0, 0 ]
true

# Abelian extensions by even and by odd cocycles: the Jacobi identity, the projection, and the cocycle read back.
gap> LSACTest.Failures( 30, function( source )
>      local x, m, c, E, B, projection, pairs;
>      x := LSACTest.AnyInput( source, [ 3, 4 ] );
>      m := Length( x.g );
>      c := LSACTest.RandomHomogeneous( source, LieCocycles( x.g, x.M, 2 ), Random( source, 0, 1 ) );
>      if Characteristic( x.F ) = 3 then
>        c := LSACTest.RandomHomogeneous( source, LieCoboundaries( x.g, x.M, 2 ), 0 );
>      fi;
>      c := LieCochain( LieCochainComplex( x.g, Random( source, [ x.M, x.V ] ) ), 2, LieCochainTerms( c ) );
>      E := LieExtensionByClass( c );
>      B := Basis( E );
>      projection := LieExtensionProjection( E );
>      return LSACTest.IsJacobi( E ) and Dimension( Kernel( projection ) ) = Dimension( x.M )
>        and ForAll( Tuples( BasisVectors( B ), 2 ), p -> Image( projection, p[1] * p[2] ) = Image( projection, p[1] ) * Image( projection, p[2] ) )
>        and ForAll( LieCochainTerms( c ), t -> Coefficients( B, B[ t[1][1] ] * B[ t[1][2] ] )[ m + t[2] ] = t[3] );
>    end );
[  ]

# An odd cocycle adds an odd centre.
gap> s := LieSuperalgebraByStructureConstants( Rationals, EmptySCTable( 2, 0 ), [ 0, 1 ] );;
gap> z := Basis( LieCohomology( s, 2 ) );; List( z, c -> LieParities( LieExtensionByClass( c ) ) );
[ [ 0, 1, 1 ], [ 0, 1, 0 ] ]

# Outer derivations obey the Leibniz rule, and complete the inner ones to GAP's Derivations.
gap> LSACTest.Failures( 30, function( source )
>      local x, outer, parities, B;
>      x := LSACTest.AnyInput( source, [ 3 .. 5 ] );
>      outer := LieOuterDerivations( x.g );
>      parities := LieParities( Basis( LieCohomology( x.g, x.g, 1 ) ) );
>      B := x.g;
>      return ForAll( [ 1 .. Length( outer ) ], d -> ForAll( Tuples( [ 1 .. Length( B ) ], 2 ), p ->
>          Image( outer[d], B[ p[1] ] * B[ p[2] ] ) = Image( outer[d], B[ p[1] ] ) * B[ p[2] ]
>            + ( -1 )^( parities[d] * LieParities( B )[ p[1] ] ) * B[ p[1] ] * Image( outer[d], B[ p[2] ] ) ) )
>        and ( 1 in LieParities( B )
>              or Length( outer ) + Length( B ) - Dimension( LieCentre( x.algebra ) ) = Dimension( Derivations( B ) ) );
>    end );
[  ]

# The values of a cocycle may be written in another basis of g.
gap> g := LSACTest.Heisenberg( Rationals );;
gap> c := LSACTest.RandomElement( LSACTest.Source( 2 ), LieCocycles( g, LSACTest.Rebased( LSACTest.Source( 1 ), Basis( g ) ), 1 ) );;
gap> List( Basis( g ), y -> Image( LieDerivationByClass( c ), y ) ) = List( Basis( g ), y -> LieCochainValue( c, [ y ] ) );
true

# Bad input.
gap> LieExtensionByClass( LieCochain( LieCochainComplex( g, g ), 2, [ [ [ 1, 3 ], 1, 1 ] ] ) );
Error, LieExtensionByClass: <c> is no cocycle
gap> LieExtensionByClass( c );
Error, LieExtensionByClass: <c> must have degree 2, not 1
gap> LieExtensionByClass( z[1] + z[2] );
Error, LieExtensionByClass: <c> must be even or odd, for some parity of <V> that the action respects
gap> LieExtensionByClass( [ z[1], Zero( LieCohomology( g, 2 ) ) ] );
Error, LieExtensionByClass: the cocycles in <c> belong to different complexes
gap> LieExtensionByClass( [] );
Error, LieExtensionByClass: <c> must be a cochain made by lsac, not [ ]
gap> LieExtensionProjection( g );
Error, LieExtensionProjection: <E> must be a result of LieExtensionByClass
gap> LieDerivationByClass( Basis( LieCohomology( g, 1 ) )[1] );
Error, LieDerivationByClass: <c> must have its values in <g>
