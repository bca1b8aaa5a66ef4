class Ancient java/lang/Object
# Bytecode that only old compilers wrote. The syntax is that of tests/classfile/builder.h.

method say (I)V 8 2 1
    getstatic java/lang/System out Ljava/io/PrintStream;, iload_0, invokevirtual java/io/PrintStream println (I)V
    return

# try { return 100 / n; } finally { say(n); }
method divide (I)I 8 2 3
    tried:, bipush 100, iload_0, idiv, istore_1, done:, jsr finally, iload_1, ireturn
    thrown:, astore_1, jsr_w finally, aload_1, athrow
    finally:, astore_2, iload_0, invokestatic Ancient say (I)V, ret 2
    catch tried done thrown

# A subroutine with a switch-like exit: odd turns leave it by a jump and never return.
method escape ()V 8 2 2
    iconst_0, istore_0
    turn:, iinc 0 1, iload_0, bipush 6, if_icmpgt over, jsr body, iload_0, invokestatic Ancient say (I)V, goto turn
    over:, return
    body:, astore_1, iload_0, iconst_1, iand, ifne turn, ret 1

# The inner subroutine catches its own exception and then returns from both levels at once.
method nested (I)V 8 2 3
    jsr outer, bipush 30, invokestatic Ancient say (I)V, return
    outer:, astore_1, jsr inner, bipush 20, invokestatic Ancient say (I)V, return
    inner:, astore_2, risky:, bipush 10, iload_0, idiv, invokestatic Ancient say (I)V, safe:, ret 2
    rescue:, pop, ret 1
    catch risky safe rescue java/lang/ArithmeticException

# Locals past 255 of every type. An object that only such a local holds must survive a collection.
method far ()V 8 4 400
    sipush 1000, istore 300, iinc 300 -2000, iinc 300 1, iconst_0, istore_1, iinc 1 30000
    iload 300, i2l, lstore 255, iload_1, i2d, dstore 310, fconst_2, fstore 320
    iconst_3, newarray 10, astore 330, jsr collect
    lload 255, l2i, dload 310, d2i, iadd, fload 320, f2i, iadd, aload 330, arraylength, iadd
    invokestatic Ancient say (I)V, goto_w end
    collect:, astore 399, invokestatic java/lang/System gc ()V, ret 399
    end:, return

method shuffles ()V 8 8 0
    iconst_1, iconst_2, swap, isub, invokestatic Ancient say (I)V
    lconst_1, iconst_5, dup_x2, pop, l2i, isub, invokestatic Ancient say (I)V
    iconst_1, iconst_2, iconst_3, iconst_4, dup2_x2, isub, imul, isub, imul, isub, invokestatic Ancient say (I)V
    nop, return

method main ([Ljava/lang/String;)V 9 2 1
    iconst_5, invokestatic Ancient divide (I)I, invokestatic Ancient say (I)V
    before:, iconst_0, invokestatic Ancient divide (I)I, after:, pop, return
    caught:, pop
    invokestatic Ancient escape ()V
    iconst_2, invokestatic Ancient nested (I)V, iconst_0, invokestatic Ancient nested (I)V
    invokestatic Ancient far ()V, invokestatic Ancient shuffles ()V, return
    catch before after caught java/lang/ArithmeticException
