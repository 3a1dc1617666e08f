# What rests on a reductive part, against theorems, published tables, and the computation without it.
gap> ReadPackage( "lsac", "tst/support/all.g" );;
gap> SizeScreen( [ 400 ] );;
gap> Q := Rationals;; t := Indeterminate( Q );;
gap> named := { name... } -> CallFuncList( LieAlgebraByName, Concatenation( [ Q ], name ) );;
gap> exterior := degrees -> CoefficientsOfUnivariatePolynomial( Product( degrees, d -> 1 + t^d ) );;
gap> agrees := f -> LSACTest.Eagerly( f ) = LSACTest.WithoutShortcuts( f );;

# Hopf, with Bourbaki's exponents: B6, C6 and E6 have the same rank and dimension.
gap> Filtered( [ [ "A", 6, [ 1 .. 6 ] ], [ "B", 6, [ 1, 3 .. 11 ] ], [ "C", 6, [ 1, 3 .. 11 ] ], [ "D", 6, [ 1, 3, 5, 5, 7, 9 ] ],
>              [ "E", 6, [ 1, 4, 5, 7, 8, 11 ] ], [ "E", 7, [ 1, 5, 7, 9, 11, 13, 17 ] ],
>              [ "E", 8, [ 1, 7, 11, 13, 17, 19, 23, 29 ] ], [ "F", 4, [ 1, 5, 7, 11 ] ] ],
>    row -> LieBettiNumbers( SimpleLieAlgebra( row[1], row[2], Q ) ) <> exterior( 2 * row[3] + 1 ) );
[  ]

# Real forms, a dense basis, a centre, another field, and translations.
gap> ForAll( [ 0, 1, 3 ], q -> LieBettiNumbers( LSACTest.Orthogonal( 10 - q, q, false ) ) = exterior( [ 3, 7, 9, 11, 15 ] ) );
true
gap> LieBettiNumbers( LSACTest.Rebased( LSACTest.Source( 1 ), Basis( named( "gl", 5 ) ) ) ) = exterior( [ 1, 3 .. 9 ] );
true
gap> LieBettiNumbers( SimpleLieAlgebra( "F", 4, CF( 3 ) ) ) = exterior( [ 3, 11, 15, 23 ] );
true
gap> LieBettiNumbers( LSACTest.Orthogonal( 1, 8, true ) ) = exterior( [ 3, 7, 11, 15, 9 ] );
true

# Whitehead: only the invariants of the module count, and no class needs to be sought.
gap> f4 := SimpleLieAlgebra( "F", 4, Q );; V := LieSymmetricPowerModule( LieNaturalModule( named( "osp", 9 ) ), 2 );;
gap> Set( LieBettiNumbers( f4, f4 ) ); BasisVectors( Basis( LieCohomology( f4, 20 ) ) );
[ 0 ]
[  ]
gap> LieBettiNumbers( LeftActingAlgebra( V ), V ) = exterior( [ 3, 7, 11, 15 ] );
true

# Modulo 3, sl(3) has a centre and more classes.
gap> g := LieAlgebraByName( GF( 3 ), "sl", 3 );;
gap> agrees( {} -> LieBettiNumbers( g ) ); LSACTest.Eagerly( {} -> LieBettiNumbers( g, [ 2 ] ) ) <> [ 0 ];
true
true

# Modulo 7 the Killing form of sl(2) is not degenerate, but Whitehead's lemma fails for S^5.
gap> V := LieSymmetricPowerModule( LieNaturalModule( LieAlgebraByName( GF( 7 ), "sl", 2 ) ), 5 );;
gap> LSACTest.Eagerly( {} -> LieBettiNumbers( LeftActingAlgebra( V ), V ) );
[ 0, 2, 2, 0 ]

# Borel: the Cayley plane, and all flags of E7, which the Weyl group counts.
gap> p := LieParabolicGrading( Q, "E", 6, [ 1 ] );;
gap> LieBettiNumbers( p.algebra, [ 0, 2 .. 34 ], rec( relativeTo := p.zero ) );
[ 1, 1, 1, 1, 2, 2, 2, 2, 3, 2, 2, 2, 2, 1, 1, 1, 1, 0 ]
gap> p := LieParabolicGrading( Q, "E", 7, [ 1 .. 7 ] );; Sum( LieBettiNumbers( p.algebra, rec( relativeTo := p.zero ) ) );
2903040

# Subalgebras of sl(3) and sp(4) that random vectors generate, of any rank, reductive or not.
gap> LSACTest.Failures( 40, function( source )
>      local g, h, V;
>      g := SimpleLieAlgebra( Random( source, [ "A", "C" ] ), 2, Q );
>      h := Subalgebra( g, List( [ 1 .. Random( source, 1, 4 ) ],
>        i -> Random( source, Basis( g ) ) + Random( source, [ 0, 0, 0, 1, -1 ] ) * Random( source, Basis( g ) ) ) );
>      V := Random( source, [ LieTrivialModule( g ), LieTrivialModule( g ), g ] );
>      return agrees( {} -> [ LieBettiNumbers( g, V, [ 0 .. 5 ], rec( relativeTo := h ) ),
>                             LieCohomologyTable( LieCohomology( g, V, 2, rec( relativeTo := h ) ) ) ] );
>    end );
[  ]

# Duality holds only if the subalgebra acts completely reducibly, and a module becomes its dual.
gap> LSACTest.Failures( 30, function( source )
>      local g, h, V;
>      V := LieNaturalModule( named( "gl", 3 ) );
>      g := LeftActingAlgebra( V );
>      h := Subalgebra( g, List( [ 1 .. Random( source, 1, 2 ) ],
>        i -> Random( source, Basis( g ) ) + Random( source, [ 0, 1, -1 ] ) * Random( source, Basis( g ) ) ) );
>      V := Random( source, [ LieTrivialModule( g ), LieTrivialModule( g ), V, g ] );
>      return agrees( {} -> List( [ [ 0 .. 9 ], [ 5 .. 7 ], [ 8 ] ], degrees -> LieBettiNumbers( g, V, degrees, rec( relativeTo := h ) ) ) );
>    end );
[  ]
gap> g := named( "Heisenberg", 2 );; b := LSACTest.Algebra( Q, 4, [ [ 1, 3, 3, 1 ], [ 2, 4, 4, 1 ] ] );;
gap> [ agrees( {} -> LieBettiNumbers( g, rec( relativeTo := Basis( g ){ [ 1 ] } ) ) ),
>      agrees( {} -> List( [ 0 .. 3 ], k -> LieBettiNumbers( b, [ k ], rec( relativeTo := Basis( b ){ [ 1 ] } ) ) ) ) ];
[ true, true ]

# Orbits and sectors of relative cochains, also modulo 3, and sectors of the invariants of sl(2).
gap> Filtered( Cartesian( [ Q, GF( 3 ) ], [ [ 1 ], [ 1, 2 ], [ 1, 5 ], [ 7 ] ] ), function( case )
>      local g;
>      g := LieAlgebraByName( case[1], "Heisenberg", 3 );
>      return not agrees( {} -> LieBettiNumbers( g, g, rec( relativeTo := Subalgebra( g, Basis( g ){ case[2] } ) ) ) );
>    end );
[  ]
gap> g := LSACTest.Algebra( GF( 3 ), 6, List( [ 1 .. 5 ], i -> [ i, i mod 5 + 1, 6, 1 ] ) );;
gap> Filtered( Basis( g ), x -> not agrees( {} -> LieBettiNumbers( g, g, rec( relativeTo := [ x ] ) ) ) );
[  ]
gap> Filtered( Cartesian( [ SimpleLieAlgebra( "A", 1, Q ), LSACTest.Orthogonal( 3, 0, false ) ], [ [ 0, 0, 1, 1 ], [ 1, 1, 1, 0 ] ] ),
>      function( case )
>        local c;
>        c := LSACTest.Current( case[1], [ 1, 1, 1, 1 ], case[2] );
>        return not agrees( {} -> List( [ [ 1, 1, 2, 2 ], [ 2, 2, 1, 1 ] ], weight ->
>          LieBettiNumbers( c.g, [ 0 .. 6 ], rec( grading := c.degrees, homogeneity := -weight, relativeTo := c.h ) ) ) );
>      end );
[  ]

# Superalgebras, absolute and relative to the even part.  The invariants of the Levi subalgebra of
# osp(4|2) include a Pfaffian.
gap> Filtered( [ [ "osp", 1, 2 ], [ "osp", 3, 2 ], [ "osp", 4, 2 ], [ "osp", 1, 4 ], [ "sl", 2, 1 ], [ "sl", 3, 1 ], [ "psl", 2, 2 ],
>              [ "gl", 2, 2 ], [ "p", 2 ], [ "p", 3 ], [ "q", 2 ], [ "q", 3 ], [ "W", 2 ], [ "S", 3 ], [ "Poisson", 4 ],
>              [ "D(2,1;a)", -1 ] ], function( name )
>      local g;
>      g := CallFuncList( named, name );
>      return not agrees( {} -> [ LieBettiNumbers( g, [ 0 .. 6 ] ), LieBettiNumbers( g, g, [ 0 .. 3 ] ), LieBettiNumbers( g, [ 5 ] ),
>        String( LieCohomology( g, g, 2 ) ), LieBettiNumbers( g, [ 0 .. 6 ], rec( relativeTo := LieEvenPart( g ) ) ) ] );
>    end );
[  ]

# Fuks and Leites: gl(4|1) has the cohomology of gl(4), and osp(1|6) that of sp(6).
gap> LSACTest.Eagerly( {} -> [ LieBettiNumbers( named( "gl", 4, 1 ), [ 0 .. 8 ] ), LieBettiNumbers( named( "osp", 1, 6 ), [ 0 .. 8 ] ) ] );
[ [ 1, 1, 0, 1, 1, 1, 1, 1, 2 ], [ 1, 0, 0, 1, 0, 0, 0, 1, 0 ] ]

# Levi subalgebras that a basis hides, of split and compact form, under a radical that is not abelian.
gap> forms := [ SimpleLieAlgebra( "A", 1, Q ), LSACTest.Orthogonal( 3, 0, false ) ];;
gap> LSACTest.Failures( 8, function( source )
>      local g, B;
>      g := LSACTest.Current( Random( source, forms ), [ 2 ], [ 0 ] ).g;
>      B := LSACTest.Rebased( source, Basis( g ) );
>      return LSACTest.Eagerly( {} -> [ LieBettiNumbers( B ), LieBettiNumbers( B, B, [ 0 .. 2 ] ) ] )
>             = LSACTest.WithoutShortcuts( {} -> [ LieBettiNumbers( g ), LieBettiNumbers( g, g, [ 0 .. 2 ] ) ] );
>    end );
[  ]

# A centre whose two vectors map v_1 to v_2 and v_3 has 2, 3, 1 classes, not twice 1, 2, 1.
gap> g := DirectSumOfAlgebras( named( "gl", 2 ), named( "gl", 1 ) );;
gap> V := LieModuleByMatrices( g, List( [ [ 1, 0 ], [ 0, 0 ], [ 0, 0 ], [ 1, 0 ], [ 0, 1 ] ],
>                                       z -> [ [ 0, 0, 0 ], [ z[1], 0, 0 ], [ z[2], 0, 0 ] ] ) );;
gap> LSACTest.Eagerly( {} -> LieBettiNumbers( g, V ) );
[ 2, 3, 1, 2, 3, 1 ]

# A subalgebra on which the grading is not zero, and one with odd vectors.
gap> c := LSACTest.Current( forms[1], [ 2 ], [ 0 ] );;
gap> agrees( {} -> LieCohomologyTable( LieCohomology( c.g, 2,
>      rec( relativeTo := Basis( c.g ){ [ 1, 3 ] }, grading := List( [ 1 .. 9 ], i -> [ 0, 1, -1 ][ i mod 3 + 1 ] ) ) ) ) );
true
gap> g := named( "gl", 2, 1 );;
gap> Filtered( Basis( g ), x -> not agrees( {} -> LieBettiNumbers( g, g, [ 0 .. 3 ], rec( relativeTo := Subalgebra( g, [ x ] ) ) ) ) );
[  ]

# Tables and homogeneous parts of current algebras; also by a grading that the subalgebra does not keep.
gap> LSACTest.Failures( 12, function( source )
>      local L, c, V, k, options;
>      L := Random( source, forms );
>      c := LSACTest.Current( L, [ Random( source, 1, 2 ), 1 ], [ Random( source, 0, 1 ), Random( source, 0, 1 ) ] );
>      k := Random( source, 2, 4 );
>      options := rec( grading := c.degrees );
>      if L = forms[1] and Random( source, 0, 2 ) = 0 then
>        options.grading := List( [ 1 .. Dimension( c.g ) ], i -> c.degrees[i] + [ [ 0, 1, -1 ][ i mod 3 + 1 ], 0 ] );
>      fi;
>      if Random( source, 0, 1 ) = 0 then
>        options.relativeTo := c.h;
>      fi;
>      return agrees( function()
>        local part;
>        part := ShallowCopy( options );
>        part.homogeneity := [ -2, -2 ];
>        return [ LieCohomologyTable( LieCohomology( c.g, k, options ) ), LieBettiNumbers( c.g, [ 0 .. 5 ], part ),
>                 LieBettiNumbers( c.g, [ k ], options ), List( Basis( LieCohomology( c.g, k, part ) ), LieCochainTerms ) ];
>      end );
>    end );
[  ]

# High degrees have few cochains, and must not pay for the low ones or for polynomials of high degree.
gap> c := LSACTest.Current( SimpleLieAlgebra( "A", 2, Q ), [ 5 ], [ 0 ] );; LieCohomologyTable( LieCohomology( c.g, 47 ) );
[ [ 0, 48, 48, 48, 0 ] ]
gap> g := named( "gl", 10 );; B := Basis( g );;
gap> LieBettiNumbers( g, [ 96 ], rec( grading := List( [ 1 .. 100 ], i -> Coefficients( B, B[1] * B[i] )[i] ), homogeneity := 0 ) );
[ 1 ]

# From the tables of C.-M. Chang and Y.-H. Lin, "Words to describe a black hole".
gap> sector := function( rank, weight, degrees )
>      local c;
>      c := LSACTest.Current( SimpleLieAlgebra( "A", rank, Q ), weight, [ 0, 0, 1, 1, 1 ] );
>      return LieBettiNumbers( c.g, degrees, rec( grading := c.degrees, homogeneity := -weight, relativeTo := c.h ) );
>    end;;
gap> sector( 1, [ 0, 0, 4, 4, 4 ], [ 6 .. 12 ] ); sector( 2, [ 1, 1, 1, 2, 2 ], [ 2 .. 7 ] );
[ 1, 1, 4, 0, 4, 0, 1 ]
[ 0, 1, 54, 93, 67, 12 ]
gap> sector( 3, [ 0, 1, 2, 2, 2 ], [ 4 .. 7 ] );
[ 22, 60, 83, 28 ]

# Invariants from pairs of highest weights, where roots have two lengths and the values are a module.
gap> Filtered( [ [ "B", 2 ], [ "G", 2 ] ], function( type )
>      local c;
>      c := LSACTest.Current( SimpleLieAlgebra( type[1], type[2], Q ), [ 2, 1 ], [ 0, 1 ] );
>      return not agrees( {} -> [
>        LieBettiNumbers( c.g, [ 0 .. 3 ], rec( grading := c.degrees, homogeneity := [ -2, -1 ], relativeTo := c.h ) ),
>        LieCohomologyTable( LieCohomology( c.g, c.g, 2, rec( relativeTo := c.h ) ) ) ] );
>    end );
[  ]

# Outer derivations.  By Sigg's formula, H^k of the free two-step algebra has one gl(r)-module for each
# self-conjugate partition whose size and Durfee square add up to 2k.
gap> sigg := function( r )
>      local betti, p, square;
>      betti := 0 * [ 0 .. r * ( r + 1 ) / 2 ];
>      for p in Filtered( UnorderedTuples( [ 0 .. r ], r ), p -> ForAll( [ 1 .. r ], i -> p[ r + 1 - i ] = Number( p, x -> x >= i ) ) ) do
>        square := Number( [ 1 .. r ], i -> p[ r + 1 - i ] >= i );
>        betti[ ( Sum( p ) + square ) / 2 + 1 ] := betti[ ( Sum( p ) + square ) / 2 + 1 ]
>          + Product( Combinations( [ 1 .. r ], 2 ), c -> ( p[ c[2] ] - p[ c[1] ] + c[2] - c[1] ) / ( c[2] - c[1] ) );
>      od;
>      return betti;
>    end;;
gap> Filtered( [ 3 .. 6 ], r -> LSACTest.Eagerly( {} -> LieBettiNumbers( named( "free nilpotent", r, 2 ) ) ) <> sigg( r ) );
[  ]

# The sl(3) that turns three odd variables, with gradings that keep all of it, some, or none.
gap> c := LSACTest.Current( Subalgebra( forms[1], Basis( forms[1] ){ [ 1, 3 ] } ), [ 1, 1, 1 ], [ 1, 1, 1 ] );;
gap> Filtered( [ [ 1, 1, 1 ], [ 1, 1, 0 ], [ 1, 2, 4 ] ], degrees -> not agrees( {} -> [ LieBettiNumbers( c.g, [ 0 .. 5 ] ),
>      LieCohomologyTable( LieCohomology( c.g, 3, rec( grading := c.degrees * degrees ) ) ),
>      LieBettiNumbers( c.g, [ 0 .. 5 ], rec( grading := c.degrees * degrees, homogeneity := -4 ) ) ] ) );
[  ]
