#define BOOST_TEST_MODULE lsac
#include <boost/test/unit_test.hpp>
