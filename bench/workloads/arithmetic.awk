BEGIN {
    for (start = 1; start < 100000; start++)
        for (n = start; n != 1; steps++)
            n = n % 2 == 0 ? n / 2 : 3 * n + 1
    print steps
}
