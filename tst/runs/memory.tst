gap> START_TEST( "memory.tst" );
gap> ReadPackage( "lsac", "tst/runs/tools.g" );; SizeScreen( [ 400 ] );;

# Under any limit the answer is right or an error about memory, and a large one is enough.
gap> g := LSACTest.Named( "triangular", 7 );;
gap> outcome := function( f, expected )
>      local value, message;
>      value := fail;
>      message := LSACTest.Message( function() value := f(); end );
>      if value = expected or LSACTest.Has( message, "needs more memory than the memoryLimit of " ) then
>        return value = expected;
>      fi;
>      return message;
>    end;;
gap> limits := Concatenation( [ 1 ], List( [ 0 .. 12 ], i -> 10^5 * 2^i ) );;
gap> outcomes := { f, expected } -> Set( limits, limit -> outcome( {} -> f( rec( memoryLimit := limit ) ), expected ) );;
gap> outcomes( o -> LieBettiNumbers( g, o ), LSACTest.Mahonian( 7 ) );
[ true, false ]
gap> outcomes( o -> Length( Basis( LieCohomology( g, 6, o ) ) ), LSACTest.Mahonian( 7 )[7] );
[ true, false ]
gap> Set( LSACTest.OverEveryField(), g -> outcomes( o -> LSACTest.Terms( LieCocycles( LieCochainComplex( g, g, o ), 2 ) ),
>                                                   LSACTest.Terms( LieCocycles( LieCochainComplex( g, g ), 2 ) ) ) );
[ [ true, false ] ]
gap> LieBettiNumbers( g, [ 1 ], rec( memoryLimit := 10^100 ) );
[ 6 ]
gap> LieBettiNumbers( g, rec( memoryLimit := "2g" ) );
Error, LieBettiNumbers: the option memoryLimit must be a positive integer, in bytes, not "2g"

# An error in the handler of the log ends the call, and leaves no limit behind.
gap> SetInfoLevel( InfoLSAC, 1 ); SetInfoHandler( InfoLSAC, function( arguments... ) Error( "no log" ); end );
gap> LieBettiNumbers( LSACTest.Named( "Witt", 5 ), rec( memoryLimit := 10^6 ) );
Error, no log
gap> SetInfoLevel( InfoLSAC, 0 ); SetInfoHandler( InfoLSAC, DefaultInfoHandler );
gap> LieBettiNumbers( g ) = LSACTest.Mahonian( 7 );
true

# Under ulimit -v: large blocks, many blocks, a large result, and large numbers.
gap> child := LSACTest.StartWithLSAC( "ulimit -v 500000;" );;
gap> LSACTest.Ask( child, "BreakOnError := false;; big := 2^( 10^5 );;" );;
gap> fails := call -> LSACTest.Has( LSACTest.Ask( child, Concatenation( call, ";;" ) ),
>                                    "needs more memory than the available " );;
gap> List( [ "LieBettiNumbers( LSACTest.Named( \"Witt\", 30 ), [ 15 ] )",
>            "LieBettiNumbers( LSACTest.Named( \"Witt\", 30 ), [ 15 ], rec( threads := 64, memoryLimit := 10^12 ) )",
>            "Basis( LieCohomology( LSACTest.Named( \"triangular\", 9 ), 18 ) )",
>            "Basis( LieCochains( LieCochainComplex( LSACTest.Named( \"Witt\", 24 ) ), 8 ) )",
>            "LinearGroebnerBasis( List( [ 1 .. 200 ], i -> ListWithIdenticalEntries( 200, big ) ) )" ], fails );
[ true, true, true, true, true ]
gap> LSACTest.Ask( child, "Print( LieBettiNumbers( LSACTest.Named( \"triangular\", 6 ) ) = LSACTest.Mahonian( 6 ) );" );
"true"
gap> LSACTest.Stop( child );

#
gap> STOP_TEST( "memory.tst" );
