gap> START_TEST( "format.tst" );
gap> ReadPackage( "lsac", "tst/runs/tools.g" );;

# format1/ was written by release 0.1.0, and is never written again.  It must give right answers
# for ever.  The counts show that it is really read; one may drop to 0 only in a release that
# deliberately splits this complex differently.
gap> options := rec( checkpoint := LSACTest.CopyOfFormat1() );;
gap> runs := List( LSACTest.Format1Questions(), f -> [ LSACTest.Logged( {} -> f( options ) ), f( rec() ) ] );;
gap> ForAll( runs, run -> run[1].value = run[2] and not ForAny( run[1].lines, line -> LSACTest.Has( line, "intact" ) ) );
true
gap> List( runs, run -> SignInt( run[1].recalled ) );
[ 1, 1, 1, 1, 1, 1, 1, 1, 1, 1 ]

# The last two were cut off, so that old and new tasks have to add up.
gap> List( runs, run -> SignInt( run[1].solved ) );
[ 0, 0, 0, 0, 0, 0, 0, 0, 1, 1 ]

#
gap> STOP_TEST( "format.tst" );
