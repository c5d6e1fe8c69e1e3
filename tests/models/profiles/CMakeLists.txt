lcdcheck_tests(profiles SOURCES built_in_test.cpp profile_file_test.cpp USES lcdcheck_profiles)
