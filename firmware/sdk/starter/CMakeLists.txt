# cmake -B build && cmake --build build gives build/app.elf. With -DHOST=ON it gives build/app,
# which runs on this machine.
cmake_minimum_required(VERSION 3.20)

# The SDK is where it was installed, or else beside the tools on the PATH. -DGLCD_SDK= overrides.
set(INSTALLED_SDK ${CMAKE_CURRENT_LIST_DIR}/..)
find_path(GLCD_SDK soc-toolchain.cmake REQUIRED HINTS ${INSTALLED_SDK} ENV PATH
          PATH_SUFFIXES ../share/glcd-engine/firmware/sdk)

option(HOST "Build for this machine, with sanitizers" OFF)
if(NOT HOST)
  set(CMAKE_TOOLCHAIN_FILE ${GLCD_SDK}/soc-toolchain.cmake)
endif()

project(app C CXX)
set(CMAKE_CXX_STANDARD 17)
find_package(glcd REQUIRED PATHS ${GLCD_SDK} NO_DEFAULT_PATH)
file(GLOB sources CONFIGURE_DEPENDS *.c *.cpp)
glcd_add_app(app ${sources})
target_compile_options(app PRIVATE -Wall -Wextra)
