/**
 * Compiling the library as java.base, without the JDK, proves that it refers to nothing that it lacks. This folder
 * holds the declarations that javac itself needs for that. None of them is shipped.
 */
module java.base {}
