# Inputs and independent computations for the tests, in the one record LSACTest.
if not IsBound( LSACTest ) then
  LSACTest := rec();
  ReadPackage( "lsac", "tst/support/inputs.g" );
  ReadPackage( "lsac", "tst/support/reference.g" );
fi;
